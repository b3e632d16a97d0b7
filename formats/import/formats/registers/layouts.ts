import type { Condition, Layout } from './layout.ts';

const EVERY_ROW: Condition = [[], /^/];

const OFCOM_POWER = { of: 'Antenna ERP', unitIn: ['Antenna ERP Unit', 'Antenna ERP Type'] };

const ofcom: Layout = {
  name: 'Ofcom WTR',
  administration: 'GBR',
  signs: ['Licence Number', 'Station Type', 'Frequency', 'Antenna ERP'],
  columns: {
    lat: { of: 'Latitude', orParts: ['SID_LAT_DEG', 'SID_LAT_MIN', 'SID_LAT_SEC', 'SID_LAT_N_S'] },
    lon: { of: 'Longitude', orParts: ['SID_LONG_DEG', 'SID_LONG_MIN', 'SID_LONG_SEC', 'SID_LONG_E_W'] },
    height: { of: 'Antenna Height', unit: 'm' },
    frequency: { of: 'Frequency', unit: 'Hz', unitIn: ['Frequency Type', 'Frequency Unit'] },
    bandwidth: { of: 'Channel Width', unit: 'Hz', unitIn: ['Channel Width Type', 'Channel Width Unit'] },
    emission: 'Emission Code',
    // That of a fixed link is an e.i.r.p., unless the row says otherwise.
    eirp: {
      ...OFCOM_POWER,
      when: [['Antenna ERP Type', 'Product Description'], /^e\W?i|^(?!e\W?r\W?p).*\|.*fixed link/i],
    },
    erp: OFCOM_POWER,
    gain: { of: 'Antenna Gain', unit: 'dBi' },
    feederLoss: 'Feeding Loss',
    azimuth: 'Antenna AZIMUTH',
    elevation: 'Antenna Elevation',
    polarization: 'Antenna Polarisation',
  },
  key: ['Licence Number'],
  roles: { transmit: [['Station Type'], /^T$/i], receive: [['Station Type'], /^R$/i] },
  lapsed: [['Status'], /expired|revoked|cancel|surrender/i],
  types: { 'fixed-link': [['Product Description'], /fixed link/i] },
  hops: { sharing: ['Licence Number'] },
};

const anatel: Layout = {
  name: 'Anatel',
  administration: 'BRA',
  signs: ['NumEstacao', 'FreqTxMHz'],
  columns: {
    lat: 'Latitude',
    lon: 'Longitude',
    name: 'Municipio.NomeMunicipio',
    height: { of: 'AlturaAntena', unit: 'm' },
    txFrequency: { of: 'FreqTxMHz', unit: 'MHz' },
    rxFrequency: { of: 'FreqRxMHz', unit: 'MHz' },
    emission: 'DesignacaoEmissao',
    power: { of: 'PotenciaTransmissorWatts', unit: 'W' },
    gain: { of: 'GanhoAntena', unit: 'dBi' },
    beamwidth: 'AnguloMeiaPotenciaAntena',
    azimuth: 'Azimute',
    elevation: 'AnguloElevacao',
    polarization: 'Polarizacao',
  },
  typedFreely: true,
  key: ['NumEstacao'],
  types: { 'imt-base': [['Tecnologia'], /^(NR|LTE|5G)/i], 'fixed-link': [['CodTipoClasseEstacao'], /^FX$/i] },
  hops: { sharing: ['NumFistel'], byPointing: true },
};

const uke: Layout = {
  name: 'UKE',
  administration: 'POL',
  signs: ['Dl_geo_Tx', 'Sz_geo_Tx', 'Dl_geo_Rx', 'Sz_geo_Rx', 'f'],
  columns: {
    lat: 'Sz_geo_Tx',
    lon: 'Dl_geo_Tx',
    name: 'Miejscowość Tx',
    ground: { of: 'H_t_Tx', unit: 'm' },
    height: { of: 'H_ant_Tx', unit: 'm' },
    gain: { of: 'Zysk_ant_Tx', unit: 'dBi' },
    eirp: { of: 'EIRP', unit: 'dBm' },
    lat2: 'Sz_geo_Rx',
    lon2: 'Dl_geo_Rx',
    name2: 'Miejscowość Rx',
    ground2: { of: 'H_t_Rx', unit: 'm' },
    height2: { of: 'H_ant_Rx', unit: 'm' },
    gain2: { of: 'Zysk_ant_Rx', unit: 'dBi' },
    noiseFigure2: 'Liczba_szum_Rx',
    frequency: { of: 'f', unit: 'GHz' },
    bandwidth: { of: 'Szer_kan', unit: 'MHz' },
    polarization: 'Polaryzacja',
  },
  typedFreely: true,
  key: ['Nr_pozw/dec'],
  types: { 'fixed-link': EVERY_ROW },
};

const acma: Layout = {
  name: 'ACMA RRL',
  administration: 'AUS',
  signs: ['DEVICE_TYPE', 'FREQUENCY', 'SITE_ID', 'LICENCE_NO'],
  archive: {
    file: 'device_details.csv',
    joins: [
      { file: 'site.csv', on: ['SITE_ID'] },
      { file: 'antenna.csv', on: ['ANTENNA_ID'], optional: true },
      { file: 'licence.csv', on: ['LICENCE_NO'], optional: true },
    ],
  },
  columns: {
    lat: 'LATITUDE',
    lon: 'LONGITUDE',
    name: 'NAME',
    height: { of: 'HEIGHT', unit: 'm' },
    frequency: { of: 'FREQUENCY', unit: 'Hz' },
    bandwidth: { of: 'BANDWIDTH', unit: 'Hz' },
    emission: 'EMISSION',
    power: { of: 'TRANSMITTER_POWER', unitIn: ['TRANSMITTER_POWER_UNIT'] },
    eirp: { of: 'EIRP', unitIn: ['EIRP_UNIT'] },
    gain: { of: 'GAIN', unit: 'dBi' },
    beamwidth: 'H_BEAMWIDTH',
    feederLoss: 'FEEDER_LOSS',
    azimuth: 'AZIMUTH',
    elevation: 'TILT',
    polarization: 'POLARISATION',
  },
  key: ['LICENCE_NO'],
  roles: { transmit: [['DEVICE_TYPE'], /^T$/i], receive: [['DEVICE_TYPE'], /^R$/i] },
  lapsed: [['STATUS'], /^(?!1?$)/],
  types: { 'fixed-link': [['CLASS_OF_STATION_CODE'], /^FX$/i] },
  hops: { id: 'EFL_ID', farId: 'RELATED_EFL_ID' },
};

const ANFR_RANGE = { unitIn: ['BAN_FG_UNITE'], codes: { K: 'kHz', M: 'MHz', G: 'GHz' } };

const anfr: Layout = {
  name: 'ANFR',
  administration: 'FRA',
  signs: ['EMR_ID', 'BAN_NB_F_DEB', 'BAN_NB_F_FIN'],
  archive: {
    file: 'SUP_BANDE.txt',
    joins: [
      { file: 'SUP_EMETTEUR.txt', on: ['EMR_ID'] },
      { file: 'SUP_ANTENNE.txt', on: ['STA_NM_ANFR', 'AER_ID'] },
      { file: 'SUP_SUPPORT.txt', on: ['SUP_ID'] },
      { file: 'SUP_STATION.txt', on: ['STA_NM_ANFR'], optional: true },
    ],
  },
  columns: {
    lat: { of: 'Latitude', orParts: ['COR_NB_DG_LAT', 'COR_NB_MN_LAT', 'COR_NB_SC_LAT', 'COR_CD_NS_LAT'] },
    lon: { of: 'Longitude', orParts: ['COR_NB_DG_LON', 'COR_NB_MN_LON', 'COR_NB_SC_LON', 'COR_CD_EW_LON'] },
    name: 'ADR_LB_LIEU',
    height: { of: 'AER_NB_ALT_BAS', unit: 'm' },
    lowFrequency: { of: 'BAN_NB_F_DEB', ...ANFR_RANGE },
    highFrequency: { of: 'BAN_NB_F_FIN', ...ANFR_RANGE },
    // The size of any other antenna is that of its panel.
    diameter: { of: 'AER_NB_DIMENSION', unit: 'm', when: [['EMR_LB_SYSTEME'], /^FH/i] },
    azimuth: 'AER_NB_AZIMUT',
  },
  typedFreely: true,
  key: ['STA_NM_ANFR', 'EMR_ID'],
  types: { 'fixed-link': [['EMR_LB_SYSTEME'], /^FH/i], 'imt-base': [['EMR_LB_SYSTEME'], /^(5G|LTE)/i] },
  hops: { sharing: ['ADM_ID'], byPointing: true },
};

const ised: Layout = {
  name: 'ISED TAFL',
  administration: 'CAN',
  signs: { columns: 48, first: /^[TR]X\|\d/i },
  columns: {
    lat: 41,
    lon: 42,
    name: 32,
    height: { of: 29, unit: 'm' },
    frequency: { of: 2, unit: 'MHz' },
    bandwidth: { of: 11, unit: 'kHz' },
    emission: 12,
    erp: { of: 15, unit: 'dBW' },
    power: { of: 16, unit: 'W' },
    feederLoss: 17,
    gain: { of: 24, unit: 'dBi' },
    beamwidth: 26,
    polarization: { of: 28, codes: { A: 'horizontal', B: 'vertical' } },
    azimuth: 30,
    elevation: 31,
  },
  key: [48],
  roles: { transmit: [[1], /^TX$/i], receive: [[1], /^RX$/i] },
  lapsed: [[52], /^(?!G?$)/i],
  types: { 'fixed-link': [[49, 50], /^2\|200$/] },
  hops: { sharing: [48] },
};

/** The rows are those that `itu-notices.ts` makes of the notices. */
export const ITU_NOTICES: Layout = {
  name: 'ITU T11',
  signs: ['t_freq_assgn', 't_adm_ref_id', 't_lat', 't_long'],
  columns: {
    lat: 't_lat',
    lon: 't_long',
    name: 't_site_name',
    height: { of: 't_hgt_agl', unit: 'm' },
    frequency: { of: 't_freq_assgn', unit: 'MHz' },
    emission: 't_bdwdth_cde',
    power: { of: 't_pwr_ant', unit: 'dBW' },
    eirp: { of: 't_pwr_dbw', unit: 'dBW', when: [['t_pwr_eiv'], /^I$/i] },
    erp: { of: 't_pwr_dbw', unit: 'dBW' },
    gain: { of: 't_gain_max', unit: 'dBi', unitIn: ['t_gain_type'], codes: { I: 'dBi', D: 'dBd' } },
    beamwidth: 't_bmwdth',
    azimuth: 't_azm_max_e',
    elevation: 't_elev',
    polarization: 't_polar',
  },
  typedFreely: true,
  key: ['t_adm_ref_id'],
  roles: { transmit: [['section'], /^ANTENNA$/], receive: [['section'], /^RX_STATION$/] },
  types: { 'fixed-link': [['t_stn_cls'], /^FX$/i] },
  hops: { id: 'row', farId: 'far row' },
};

/** Those that come as tables. */
export const LAYOUTS: Layout[] = [ofcom, anatel, uke, acma, anfr, ised];
