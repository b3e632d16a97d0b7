import type { Translation } from '../codes.ts';
import type { seal as english } from '../en/seal.ts';

export const seal: Translation<typeof english> = {
  'seal.digest': 'Empreinte des données techniques',
  'seal.of-study': 'Étude, sans ses libellés',
  'seal.not-a-signature':
    'Un sceau est une empreinte, pas une signature : chacun peut en faire un. Comparez l’empreinte avec celle de l’annexe signée.',
  'seal.readme':
    'Voici l’accord « {name} », scellé par rlos {version}. Lisez annex.html ou annex.docx. Les zones sont dans annex.geojson, annex.kmz et annex.shp.zip, et les données dans study.json. Pour le recalculer, déposez ce fichier sur la carte de rlos, ou lancez « rlos agreement verify » dessus.',
  'seal.not-sealed': 'Ce n’est pas un accord scellé, qui est un zip contenant un seal.json.',
  'seal.locked':
    'Il a un mot de passe, ou est compressé d’une façon que rlos ne lit pas. Demandez le fichier tel qu’il a été scellé.',
  'seal.too-large': 'Décompressé, il dépasserait {mebibytes} Mio, ce que ne fait aucun accord scellé.',
  'seal.damaged': 'Il est endommagé ({cause}). Redemandez-le.',
  'seal.lacks': 'Il y manque {name}. Demandez le fichier tel qu’il a été scellé.',
  'seal.later-version': 'Il a été scellé par un rlos plus récent. Mettez rlos à jour pour le lire.',
  'seal.bad-field': '« {field} » manque, ou n’est pas tel que rlos l’écrit.',
  'seal.not-an-agreement': '« {id} » n’est pas une analyse du type « agreement ».',
  'seal.study-altered':
    'L’étude diffère : ses données techniques dans ce fichier ne sont pas celles qui ont été scellées.',
  'seal.result-altered': 'Le résultat diffère : les zones de ce fichier ne sont pas celles qui ont été scellées.',
  'seal.digest-altered': 'Les empreintes de seal.json ne concordent pas entre elles.',
  'seal.files-altered': 'Modifié, ajouté ou retiré après le scellement : {names}.',
  'seal.other-terrain':
    'Le terrain diffère. Il venait de {from}, et vient maintenant de {to} ; les tuiles ou leurs hauteurs ne sont pas les mêmes.',
  'seal.other-borders': 'Les frontières diffèrent : celles de l’étude, ou celles de rlos.',
  'seal.other-program': 'La version du programme diffère : rlos {from}, et maintenant {to}.',
  'seal.other-result': 'Le résultat diffère une fois recalculé.{changes}',
  'seal.verified': 'Vérifié : recalculé ici, il a les mêmes données et donne les mêmes zones.',
  'seal.differs':
    'Non vérifié : il y a {count, plural, one {# différence} other {# différences}}.{result, select, same { Les zones sont celles qui ont été scellées.} other {}}',
  'seal.same-terms': 'Les termes et les zones sont les mêmes.',
  'seal.same-terms-other-zones': 'Les termes sont les mêmes, mais pas les zones. Vérifiez les deux fichiers.',
  'seal.other-terms':
    'Les données techniques diffèrent : {terms, plural, one {# changement} other {# changements}} dans les termes, et {zones, plural, =0 {aucun} other {#}} dans les zones et les périmètres.',
  'seal.terms': 'Termes',
  'seal.zones': 'Périmètres et zones',
  'seal.labels': 'Hors de l’empreinte',
  'seal.more-changes': 'et {count, number} de plus',
  'seal.zone-new': 'nouveau, {to}',
  'seal.zone-gone': 'disparu ; il faisait {from}',
  'seal.outline-moved': 'de {from} à {to} ; {gained} en plus et {lost} en moins',
  'cli.would-overwrite': 'Cette commande lit {file}, et ne peut donc pas l’écrire aussi. Donnez un autre nom.',
  'cli.not-a-pass': 'Non satisfait : {analyses}.',
  'check.go': 'Feu vert : le plan respecte les termes, et ses zones sont dans les périmètres scellés.',
  'check.go-provided':
    'Il doit aussi respecter {count, plural, one {une condition} other {# conditions}} que rlos n’a pas pu vérifier.',
  'check.annex-unfit': 'L’annexe elle-même est marquée comme impropre à la coordination.',
  'check.no-go': 'Feu rouge, pour {count, plural, one {une raison} other {# raisons}}.',
  'check.least-change': 'Changement minimal',
  'check.mended': 'Avec ces changements, le plan obtient le feu vert.',
  'check.use-mend': 'Pour obtenir ce plan, ajoutez --mend FICHIER.',
  'check.empty-plan': 'Le plan n’a ni vol ni terminal M.2114.',
  'check.no-flight': 'Ce n’est pas une étude, et il ne contient aucun vol.',
  'check.no-aircraft': 'L’accord ne couvre aucun aéronef : il ne permet pas de contrôler un vol.',
  'check.no-sheet': 'Le plan n’a pas le feu vert, et n’a donc pas de fiche de notification.',
  'check.get-original': 'Ne contrôlez une mission qu’avec le fichier tel qu’il a été scellé.',
  'check.bad-start': '« {text} » n’est pas une date avec une heure. Écrivez-la ainsi : 2027-05-04T09:00Z.',
  'check.not-checked': 'Ce n’est pas un terminal M.2114 : il n’a pas été contrôlé.',
  'check.into-flight': 'après {time} de vol',
  'check.place-and-time': '{place} ({when})',
  'check.stretch': 'Cela vaut de {from} à {to} le long de sa route.',
  'check.outside-corridor': '{terminal} est à {distance} hors du couloir de {agreed}, large de {width}, à {where}.',
  'check.outside-area': '{terminal} est à {distance} hors du lieu convenu pour {agreed}, à {where}.',
  'check.bad-ground':
    '{terminal} se tient sur un terrain plus haut ou plus raide que convenu pour {agreed}, à {where}.',
  'check.move': 'Déplacez-le à cet endroit de {distance} vers {azimuth}, jusqu’à {place}.',
  'check.shrink-area': 'Réduisez l’aire au terrain convenu pour {agreed}.',
  'check.too-high':
    '{terminal} est trop haut : {end, select, air {{height} au-dessus de la mer} other {son antenne est à {height} du sol}}, pour un maximum convenu de {most}, à {where}.',
  'check.lower': 'Abaissez-le à cet endroit de {by}.',
  'check.other-channel':
    '{terminal} {way, select, tx {émet} other {reçoit}} sur un autre canal : {channel}. Le plus proche des canaux convenus : {agreed}.',
  'check.retune': 'Réglez-le sur {agreed}.',
  'check.too-strong':
    '{terminal} est trop puissant : à {power}, il dépasse de {excess} la puissance, la p.i.r.e. ou la densité convenues.',
  'check.lower-power': 'Ramenez sa puissance à {power}.',
  'check.pointing':
    '{terminal} pourrait pointer son faisceau là où ce n’est pas convenu. Les termes sont : {agreed}{limits, plural, =0 {} one {, avec # limite par azimut} other {, avec # limites par azimut}}.',
  'check.copy-pointing': 'Donnez-lui le secteur, les élévations et les limites de {agreed}.',
  'check.not-aimed':
    '{terminal} doit garder son faisceau sur un terminal convenu comme {agreed}, et le plan ne l’indique pas.',
  'check.serve-by': 'Faites-le desservir par {servers}.',
  'check.add-server': 'Ajoutez ce terminal au plan, et nommez-le dans « servedBy ».',
  'check.outside-dates': '{terminal} vole du {from} au {to}. Il est hors des dates convenues ({agreed}) à {where}.',
  'check.outside-hours': '{terminal} vole du {from} au {to}. Il est hors de l’horaire convenu ({agreed}) à {where}.',
  'check.stated-outside': 'Le plan vaut pour {stated}, et l’accord pour {agreed}.',
  'check.keep-to': 'Tenez-vous-en à {agreed}.',
  'check.start-at': 'Faites-le commencer le {time}.',
  'check.shorten': 'Raccourcissez le vol : il dure plus que les horaires convenus ne le permettent.',
  'check.too-many':
    'Il y a plus de terminaux à la fois que convenu : {terminal} et {others} occupent le lieu de {agreed}.',
  'check.too-many-beams':
    '{terminal} aurait {count} faisceaux à la fois, pour {most, plural, one {# convenu} other {# convenus}}.',
  'check.fewer-aircraft': 'Faites-lui desservir moins d’aéronefs à la fois.',
  'check.give-times': 'Donnez aux vols des heures qui ne se chevauchent pas, ou retirez-en un.',
  'check.leave-out': 'Retirez-le du plan.',
  'check.not-agreed':
    'L’accord n’a aucun terminal {end, select, air {en vol} other {au sol}}, et ne couvre donc pas {terminal}.',
  'check.sealed-outline': 'le périmètre scellé',
  'check.outline-for': 'le périmètre convenu ({country})',
  'check.outside-outline': 'La zone « {zone} » dépasse {outline} de {area}, au plus loin à {place}.',
  'check.keep-nearer':
    'Tenez-vous-en aux altitudes, à l’équipement et aux liaisons de {agreed}. Contrôlez un par un les vols qui se suivent.',
  'check.clear-ground': 'Relevez le vol au-dessus du terrain, ou vérifiez la référence de ses altitudes.',
  'check.get-terrain': 'Contrôlez-le avec le terrain qui a servi à sceller l’accord : {sources}.',
  'check.not-silent':
    '{terminal} a ses radios allumées là où celles de {agreed} doivent être éteintes, à partir de {where}.',
  'check.keep-silent': 'Éteignez-les de {from} à {to} le long de sa route.',
  'check.leave-silence': 'Tenez-le hors de cette partie du couloir.',
  'check.bad-rows':
    '{count, plural, one {# ligne n’a pas pu être lue} other {# lignes n’ont pas pu être lues}} : le vol ne peut donc pas être vérifié en entier. Corrigez le fichier.',
  'check.disturbs-station': '{terminal} met {station} à {excess} au-dessus de son critère, depuis {where}.',
  'check.exceeds-trigger': '{terminal} dépasse « {trigger} » vers {country} de {excess}, depuis {where}.',
  'check.nearer-or-weaker':
    'Restez-y plus près de la position convenue de {agreed}, ou ramenez sa puissance à {power}.',
  'check.second-terminal': 'Le second terminal de {relay}',
  'seal.other-ground':
    'Les zones reposent sur d’autres tuiles des mêmes sources de terrain. Une zone qui grandit ou rétrécit peut en être la cause ; vérifiez chaque fichier pour exclure d’autres altitudes.',
};
