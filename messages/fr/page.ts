import type { Translation } from '../codes.ts';
import type { page as english } from '../en/page.ts';

export const page: Translation<typeof english> = {
  'page.west': 'O',
  'page.and-more': 'et {count, plural, one {# autre} other {# autres}}',
  'page.nth-entry':
    '{list, select, stations {Station} areas {Aire} tracks {Trajectoire} analyses {Analyse} types {Type} patterns {Diagramme} other {Frontière}} nº {number}',
  'page.unreachable': 'Le serveur rlos ne répond pas. Est-il toujours en marche ?',
  'page.status': 'Le serveur a répondu avec le code {status}.',
  'page.dismiss': 'Fermer',
  'page.undo': 'Annuler',
  'page.later-edits':
    'Il y a eu d’autres modifications : utilisez Annuler dans la barre du haut pour revenir en arrière.',
  'page.deleted': 'Suppression de « {name} » effectuée.',
  'pager.range': '{first, number}–{last, number} sur {count, number}',
  'pager.previous': 'Page précédente',
  'pager.next': 'Page suivante',
  'notes.count': '{count, plural, one {# note} other {# notes}}',
  'notes.more': '{count, plural, one {# autre note} other {# autres notes}}',
  'notes.confirm': 'Confirmer',
  'notes.confirm.help': 'Ces valeurs par défaut conviennent à cette étude : ne plus les signaler',
  'notes.confirmed':
    '{count, plural, one {Valeur par défaut confirmée. Elle figure} other {# valeurs par défaut confirmées. Elles figurent}} dans les réglages.',
  'draw.gdt': 'Placer un GDT',
  'draw.gdt.hint': 'Cliquez à l’emplacement du terminal de données au sol.',
  'draw.station': 'Placer une autre station',
  'draw.station.hint': 'Cliquez à l’emplacement de la liaison fixe, ou d’une autre station.',
  'draw.track': 'Tracer une trajectoire',
  'draw.track.hint': 'Cliquez sur chaque point de route. Pour finir, recliquez sur le dernier ou appuyez sur Entrée.',
  'draw.area': 'Tracer une aire',
  'draw.area.hint': 'Cliquez sur chaque sommet. Pour finir, recliquez sur le premier ou appuyez sur Entrée.',
  'draw.road': 'Tracer une route',
  'draw.road.hint':
    'Cliquez sur chaque virage de la route où un GDT peut se trouver. Pour finir, recliquez sur le dernier ou appuyez sur Entrée.',
  'draw.sites': 'Marquer une liste de sites',
  'draw.sites.hint': 'Cliquez sur chaque site où un GDT peut se trouver. Appuyez sur Entrée pour finir.',
  'draw.ruler': 'Mesurer une distance',
  'draw.ruler.hint': 'Cliquez sur les points entre lesquels mesurer.',
  'new.gdt': 'GDT {number}',
  'new.station': 'Station {number}',
  'new.flight': 'Vol {number}',
  'new.area': 'Aire {number}',
  'new.road': 'Route {number}',
  'new.sites': 'Sites {number}',
  'new.type': 'Type {number}',
  'page.quoted': '« {label} »',
};
