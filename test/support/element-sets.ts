/** Made-up element sets. */

/** A line of 68 characters, with its checksum. */
export const summed = (line) =>
  line + ([...line].reduce((sum, char) => sum + (char === '-' ? 1 : Number(char) || 0), 0) % 10);

/** By default a sun-synchronous orbit at 700 km, at 06:00 on 20 March 2025. */
export function tleOf({ number = '90001', epoch = '25079.25000000', drag = ' 20000-4', motion = '14.57100000' } = {}) {
  return [
    summed(`1 ${number}U 25999A   ${epoch}  .00000000  00000-0 ${drag} 0  999`),
    summed(`2 ${number}  98.1900  40.0000 0001000  90.0000 270.0000 ${motion}    1`),
  ];
}

export const EPOCH_MS = Date.UTC(2025, 2, 20, 6);

/** The same orbit. */
export const OMM = {
  OBJECT_NAME: 'SOUNDER [A]',
  OBJECT_ID: '2025-999A',
  EPOCH: '2025-03-20T06:00:00.000000',
  MEAN_MOTION: 14.571,
  ECCENTRICITY: 0.0001,
  INCLINATION: 98.19,
  RA_OF_ASC_NODE: 40,
  ARG_OF_PERICENTER: 90,
  MEAN_ANOMALY: 270,
  EPHEMERIS_TYPE: 0,
  CLASSIFICATION_TYPE: 'U',
  NORAD_CAT_ID: 90001,
  ELEMENT_SET_NO: 999,
  REV_AT_EPOCH: 1,
  BSTAR: 0.00002,
  MEAN_MOTION_DOT: 0,
  MEAN_MOTION_DDOT: 0,
};

export const METADATA = { CENTER_NAME: 'EARTH', REF_FRAME: 'TEME', TIME_SYSTEM: 'UTC', MEAN_ELEMENT_THEORY: 'SGP4' };

const linesOf = (message, write) =>
  Object.entries({ ...METADATA, ...message })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${write(key, value)}\n`)
    .join('');

/** Each writes a list of messages. */
export const OMM_WRITERS = {
  JSON: (messages) => JSON.stringify(messages, null, 1),
  CSV: (messages) => [Object.keys(messages[0]), ...messages.map(Object.values)].map((row) => `${row}\n`).join(''),
  KVN: (messages) =>
    messages.map((one) => `CCSDS_OMM_VERS = 2.0\n${linesOf(one, (key, value) => `${key} = ${value}`)}`).join('\n'),
  XML: (messages) =>
    `<?xml version="1.0"?>\n<ndm>${messages
      .map((one) => linesOf(one, (key, value) => `<${key}>${value}</${key}>`))
      .map(
        (lines) =>
          `<omm id="CCSDS_OMM_VERS" version="2.0"><body><segment><data>\n${lines}</data></segment></body></omm>`,
      )
      .join('\n')}</ndm>\n`,
};
