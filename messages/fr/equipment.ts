import type { Translation } from '../codes.ts';
import type { equipment as english } from '../en/equipment.ts';

export const equipment: Translation<typeof english> = {
  'pattern.isotropic': 'Le même gain dans toutes les directions',
  'pattern.m1851':
    'M.1851, {aperture, select, line {source linéaire} other {ouverture circulaire}}, {envelope, select, peak {gabarit de crête} average {gabarit moyen} other {diagramme théorique}}',
  'pattern.matched': 'Faisceau ajusté : M.1851, pas plus large que ne le permet le gain',
  'pattern.f699': 'F.699, liaison fixe, enveloppe de crête',
  'pattern.f1245': 'F.1245, liaison fixe, lobes latéraux moyens',
  'pattern.s465': 'S.465, station terrienne',
  'pattern.s580': 'S.580, station terrienne',
  'pattern.sa509': 'SA.509, station de recherche spatiale, un seul brouilleur',
  'pattern.sa509-multiple': 'SA.509, station de recherche spatiale, plusieurs brouilleurs',
  'pattern.ra1631': 'RA.1631, radiotélescope',
  'pattern.m2101': 'M.2101, station de base, 8 × 8',
  'pattern.m2101-user': 'M.2101, terminal d’utilisateur, 4 × 4',
  'pattern.m2101-envelope': 'Réseau M.2101, gain maximal sur sa plage d’orientation',
  'pattern.measured': 'Diagramme mesuré « {pattern} »',
  'pattern.own': '{name} (mesuré)',
  'pattern.unknown': '« {id} » n’est pas un diagramme connu. Les diagrammes sont : {known}.',
  'pattern.round': '« {pattern} » est un faisceau circulaire. Utilisez un diagramme M.1851.',
  'pattern.angles-fall': 'les angles de « {pattern} » doivent croître, ce qui n’est pas le cas au point {point}.',
  'pattern.dish-too-small':
    '{name} vaut pour les réflecteurs d’au moins {least} longueurs d’onde, et celui-ci en a {wavelengths}. Utilisez le diagramme S.465.',
  'pattern.gain-below-side-lobe':
    'un gain de {gain} ne dépasse pas le premier lobe latéral d’un réflecteur de cette taille, {sideLobe}. Vérifiez le gain par rapport à l’ouverture du faisceau ou au diamètre.',
  'pattern.has-nulls':
    'Le diagramme théorique a des zéros qu’une antenne réelle comble : le brouillage peut être sous-estimé. Pour la coordination, choisissez un gabarit.',
  'pattern.ends-early':
    'Le diagramme « {pattern} » s’arrête à {angle} ; sa dernière valeur, {level}, est conservée au-delà.',
  'pattern.too-few-samples':
    'Le diagramme « {pattern} » a moins de trois échantillons dans son faisceau, trop peu pour le décrire. Ajoutez des points près de l’axe.',
  'pattern.peak-not-zero':
    'Le diagramme « {pattern} » culmine à {peak}, et non à 0. Ses niveaux sont rapportés à cette valeur. Vérifiez le gain.',
  'band.astronomy': 'radioastronomie, RR 5.149',
  'band.astronomy-and-sensors': 'radioastronomie et capteurs passifs, RR 5.149',
  'band.no-emission': 'émissions interdites, RR 5.340',
  'band.reached': '{band} ({use}) à {below} sous sa puissance',
  'type-source.own': 'Cette étude, d’après « {base} » : {source}',
  'type-source.m2114': 'Rec. UIT-R M.2114-0, Tableau 1. La hauteur et le 1 % du temps sont nos propres choix.',
  'type-source.downlink':
    'Rec. UIT-R {recommendation} (critères) et SA.509 (diagramme). La hauteur et le canal sont nos propres choix.',
  'type-source.uplink':
    'Rec. UIT-R {recommendation} (diagramme). Les autres valeurs sont des valeurs types de notre choix.',
  'type-source.telescope': 'Rec. UIT-R RA.769 (niveaux), RA.1513 (temps) et RA.1631 (diagramme).',
  'type-source.borrowed-level':
    'RA.769 n’a pas de ligne pour cette bande : par convention, nous prenons son niveau pour les raies à {frequency}.',
  'type-source.fixed-link':
    'Rec. UIT-R F.758 (gain, critère à long terme) et F.699. Le critère à court terme est notre propre valeur par défaut, à confirmer. Les autres valeurs sont nos propres choix prudents.',
  'type-source.imt-base':
    'Rec. UIT-R M.2101, avec les paramètres à 26 GHz du Groupe d’action 5/1. Le 1 % du temps est notre propre choix.',
  'type-source.imt-user':
    'Rec. UIT-R M.2101, avec les paramètres à 26 GHz du Groupe d’action 5/1. L’affaiblissement du radôme représente celui dû au corps humain. Le 1 % du temps est notre propre choix.',
  'type-source.isotropic': 'Notre propre référence, pour de simples cartes d’affaiblissement sur le trajet.',
  'default.of-type':
    '{field, select, heightM {hauteur} bandwidthMHz {largeur de bande} powerDbm {puissance} gainDbi {gain} diameterM {diamètre} noiseFigureDb {facteur de bruit} minElevationDeg {élévation minimale} orbit {orbite} partner {orbite de l’utilisateur} scan {angle par rapport au nadir} measurementAreaKm2 {zone de mesure} other {critères}} {value}',
  'default.inr': 'I/N {level} pendant {time} du temps',
  'default.level': '{level} dans {bandwidth} pendant {time} du temps',
  'terminal.unconfirmed':
    'Ces valeurs par défaut du type « {type} » sont à confirmer d’après les textes en vigueur : {defaults}.',
  'terminal.field-of': '{field} (« {entry} »)',
  'terminal.type-needed': 'il faut un type. Les types sont : {known}.',
  'terminal.type-unknown': '« {id} » n’est pas un type connu. Les types sont : {known}.',
  'terminal.base-unknown': '« {id} », la base de « {type} », n’est pas un type connu. Les types sont : {known}.',
  'terminal.type-circular': 'le type « {type} » est fondé sur lui-même. Donnez-lui une base intégrée.',
  'terminal.elevations-crossed': '{least} dépasse l’élévation maximale, {greatest}.',
  'terminal.criterion-ambiguous':
    'chaque critère demande soit un I/N (« inrDb »), soit un niveau (« levelDbw »), mais pas les deux.',
  'terminal.role-impossible':
    'le type « {type} » ne peut pas {role, select, transmit {émettre} other {recevoir}}. Retirez le rôle.',
  'terminal.telescope-unpointed':
    'Sans pointage, un radiotélescope a 0 dBi, comme le suppose RA.769. Cela ne couvre pas un aéronef dans son faisceau principal : indiquez un pointage pour le vérifier.',
  'terminal.gain-over-aperture':
    'Un gain de {gain} dépasse de {excess} ce que permet une ouverture de faisceau de {beamwidth} : le brouillage est donc un majorant. Saisissez le gain réel, ou choisissez le faisceau ajusté ou un diagramme mesuré.',
  'terminal.over-legal-power':
    '{power} à l’entrée de l’antenne dépassent de {excess} les 10 W du RR 21.5, applicable dans la bande {band}. Le calcul est fait tel que demandé. Réduisez la puissance.',
  'terminal.power-excess': '{power} à l’entrée de l’antenne dépassent de {excess} les 10 W du RR 21.5',
  'terminal.eirp-excess': 'une p.i.r.e. de {eirp} dépasse de {excess} les 55 dBW du RR 21.3',
  'terminal.may-exceed-article-21':
    'Si le Tableau 21-2 du Règlement des radiocommunications couvre la bande {band} (à confirmer), {excesses}.',
  'terminal.in-protected-band':
    'L’émission sur {frequency} atteint {bands}. Recherchez les stations qui les utilisent, ou déplacez ou rétrécissez le canal.',
  'terminal.near-protected-band': 'Le flanc de l’émission sur {frequency} atteint {bands}.',
  'terminal.outside-band':
    '{share} de l’émission sur {frequency} se trouve hors de la bande {band}. La fréquence centrale la plus proche qui convient est {nearest}.',
  'terminal.wider-than-band':
    '{share} de l’émission sur {frequency} se trouve hors de la bande {band}. Aucune fréquence centrale ne convient : l’émission doit être plus étroite.',
  'terminal.over-type-power': '{power} dépassent les {most} que le type peut fournir. Vérifiez la puissance.',
  'terminal.outside-tuning':
    'La fréquence {way, select, transmit {d’émission} other {de réception}}, {frequency}, est hors de la plage d’accord de {range}. Vérifiez la fréquence.',
  'terminal.mast-raised': 'Une antenne à {height} est supposée placée à {least}.',
  'terminal.above-clutter':
    'L’antenne domine les obstacles voisins, hauts de {clutter} : elle n’a donc pas d’affaiblissement dû aux obstacles. Si les bâtiments sont plus hauts, indiquez la hauteur des obstacles.',
  'terminal.second': 'Le relais porte un second terminal, du type « {type} », que ses notes concernent aussi.',
};
