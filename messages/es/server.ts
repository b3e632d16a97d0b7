import type { Translation } from '../codes.ts';
import type { server as english } from '../en/server.ts';

export const server: Translation<typeof english> = {
  'server.no-route': 'No existe {method} {path}.',
  'server.not-built': 'La página no está compilada: ejecute «npm run build».',
  'server.too-large': 'El límite de esta petición es de {limit}.',
  'server.busy': 'El servidor está ocupado con otras peticiones grandes. Inténtelo de nuevo en breve.',
  'server.too-deep': 'El JSON puede anidarse {most} niveles como máximo.',
  'server.too-many-values': 'Una petición puede contener {most} valores como máximo.',
  'server.needs-token': 'Escuchar en «{host}» da acceso a otras máquinas, por lo que hace falta --token o RLOS_TOKEN.',
  'server.short-token': 'Un token necesita al menos {least} caracteres.',
  'server.other-host': 'Este servidor responde a localhost, no a «{name}».',
  'server.other-site': 'Se rechazan las peticiones de otros sitios.',
  'server.no-token': 'Este servidor necesita su token. Abra la dirección que mostró al arrancar.',
  'server.raster-gone': 'Ese ráster ya no se conserva. Vuelva a ejecutar el análisis.',
  'server.no-example': 'No existe el ejemplo «{example}». Use {known}.',
  'server.port-in-use': 'El puerto {port} está en uso, quizá por otro rlos. Elija otro con --port.',
  'server.thread-stopped': 'El hilo que ejecuta los análisis se detuvo. Vuelva a ejecutar el análisis.',
  'server.queue-full': 'Hay {count} tareas en espera, que es el límite. Inténtelo de nuevo en breve.',
  'server.worker-stopped': 'Un hilo de cálculo se detuvo {count} veces en {task}: {cause}',
  'server.disk-full': 'El disco está lleno. Lo guardado antes no ha cambiado.',
  'server.not-json': 'La petición no es JSON: {cause}',
  'server.the-request': 'La petición',
  'server.send-bytes': 'Envíe los bytes del archivo como cuerpo.',
  'server.no-tile': 'No existe esa tesela en este nivel de zoom.',
};
