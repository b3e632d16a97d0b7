import type { Translation } from '../codes.ts';
import type { annex as english } from '../en/annex.ts';

export const annex: Translation<typeof english> = {
  'annex.title': 'Annexe technique à un accord de coordination',
  'annex.parties': 'Parties',
  'annex.conditions-are': 'Les zones, les niveaux et les marges de cette annexe ne valent que dans ces conditions.',
  'annex.for-all': 'Pour tous les terminaux',
  'annex.system': 'Le système',
  'annex.emissions-are':
    'Le service est le mobile aéronautique : classe FA au sol et MA en vol. Les largeurs de bande sont à 3 dB. La classe d’émission, G7D, est à confirmer. Aucune commande de puissance n’est supposée.',
  'annex.places': 'Stations, sommets des aires et points de route, en WGS 84',
  'annex.thinned': 'Seuls certains points de {entries} sont indiqués. Le fichier de l’étude les contient tous.',
  'annex.zones-are':
    'Une zone est le terrain où une station inconnue d’un service pourrait être brouillée par un terminal, ou le brouiller, le terminal étant partout où les conditions le permettent. Elle appelle une étude plus poussée et n’est pas une zone d’exclusion. Chaque terminal est pris isolément. La profondeur est la plus grande distance à la frontière de l’administration requérante. Chaque ligne donne le lieu de cette profondeur, le critère qui y est déterminant et la position la plus défavorable du terminal.',
  'annex.services-are':
    'Chacune est essayée partout, sur le canal de sa bande le plus proche de celui du terminal, et pointée au plus près de lui.',
  'annex.no-zone': 'pas de zone',
  'annex.at-sea': 'en mer',
  'annex.outlines': 'Périmètres',
  'annex.outlines-are':
    'Le périmètre d’une administration contient toutes les zones de son territoire, et ne concerne que ce territoire. Le périmètre d’ensemble les contient toutes. Les sommets sont en WGS 84, et les côtés sont droits en latitude et longitude.',
  'annex.whole-outline': 'Périmètre d’ensemble',
  'annex.triggers-are':
    'Un seuil est une puissance surfacique, dans une largeur de bande de référence, sur une ligne, à une hauteur au-dessus du sol, pendant un pourcentage du temps, selon un modèle. Un vol est pris sur sa route.',
  'annex.no-triggers': 'Aucun seuil n’a été vérifié.',
  'annex.stations': 'Stations connues',
  'annex.stations-are':
    'Chaque récepteur de l’étude reçoit la somme de tous ses émetteurs, avec les pointages et les canaux réels. Un vol est pris sur sa route. Une marge négative dépasse le critère.',
  'annex.no-stations': 'L’étude n’a aucune station d’un autre service.',
  'annex.article-21-is':
    'La Rec. UIT-R M.2114 applique deux limites dans la bande 25,25–27,5 GHz. Le numéro 21.5 permet 40 dBm à l’antenne. Le numéro 21.2 permet une p.i.r.e. de 24 dBW dans toute bande de 1 MHz à moins de 1,5° de l’orbite géostationnaire.',
  'annex.other-analyses': 'Autres analyses',
  'annex.maps': 'Cartes',
  'annex.map-outlines': 'Les périmètres',
  'annex.map-terminals': 'Les terminaux, les stations connues et les lignes des seuils',
  'annex.zone-key': '{way, select, transmit {Vers : {service}} other {Depuis : {service}}}',
  'annex.smaller-zones': 'Zones plus petites',
  'annex.signatures': 'Signatures',
  'annex.verify-this':
    'Avec le fichier scellé et rlos {version}, cette commande recalcule l’annexe et dit ce qui diffère. Les empreintes sont en SHA-256.',
  'sheet.title': 'Notification d’une mission',
  'sheet.from': 'De',
  'sheet.to': 'À',
  'sheet.agreement': 'Au titre de l’accord',
  'sheet.provisos': 'L’exploitant répond de ces conditions, que rlos n’a pas pu vérifier :',
  'sheet.mission': 'La mission',
  'sheet.under': 'Convenu comme',
  'annex.beside-statistics':
    'Il s’agit du pire cas parmi les stations énumérées. Il ne comprend ni satellite ni déploiement, et une antenne qui suit un satellite y a son pire pointage. Les statistiques ci-après les comprennent, et indiquent à quelle fréquence un niveau est atteint.',
};
