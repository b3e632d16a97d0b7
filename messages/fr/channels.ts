import type { Translation } from '../codes.ts';
import type { channels as english } from '../en/channels.ts';

export const channels: Translation<typeof english> = {
  'kind.channels': 'Plan de canaux',
  'question.channels': 'Quels canaux et largeurs de bande permettent à toutes les liaisons de coexister ?',
  'stage.couplings': 'Couplages entre les liaisons',
  'layer.channel': 'Liaison sur ses canaux actuels',
  'layer.channel-changed': 'Liaison avec de nouveaux canaux',
  'layer.channel-clash': 'Liaison incompatible',
  'layer.channel-open': 'Liaison sans plan',
  'form.channels.mission': 'Mission',
  'form.channels.mission.help':
    'Les aéronefs dont les liaisons peuvent être réaccordées. Les autres restent tels quels.',
  'form.minBandwidthMHz': 'Largeur de bande minimale',
  'form.minBandwidthMHz.help': 'La liaison la plus étroite qui convienne encore à la mission.',
  'form.bandwidthsMHz': 'Largeurs de bande',
  'form.bandwidthsMHz.help': 'Celles qu’offrent les équipements.',
  'form.stepMHz': 'Pas',
  'form.stepMHz.help': 'Une nouvelle fréquence centrale est un multiple de cette valeur.',
  'form.preferential': 'Canaux préférentiels',
  'form.preferential.help': 'Ceux de votre administration sont préférés, et les autres restent libres.',
  'form.preferential.administration': 'Administration',
  'form.preferential.administration.help': 'À qui sont ces canaux',
  'form.fromGHz': 'De',
  'form.fromGHz.help': 'La limite inférieure',
  'form.toGHz': 'À',
  'form.toGHz.help': 'La limite supérieure',
  'group.widths-and-raster': 'Largeurs de bande et pas',
  'group.known-stations': 'Stations connues',
  'blank.served-aircraft': 'Tous ceux qui sont desservis',
  'blank.halvings': 'L’actuelle, puis ses moitiés',
  'channels.needs-link':
    'Un plan de canaux demande une liaison. Tracez une trajectoire et indiquez le GDT qui la dessert.',
  'channels.needs-server':
    '« {aircraft} » n’a pas de liaison à planifier. Indiquez le GDT ou le relais qui le dessert.',
  'channels.needs-administration':
    'Des canaux préférentiels sont donnés, mais l’étude ne dit pas quelle est votre administration. Indiquez-la.',
  'channels.no-width':
    'La largeur de bande minimale n’en laisse aucune à essayer pour « {aircraft} », dont la plus grande est {widest}. Abaissez-la ou donnez des largeurs plus grandes.',
  'channels.step-too-fine':
    'Le pas donne plus de {most, number} fréquences centrales dans une plage d’accord. Prenez au moins {finest}.',
  'channels.range-reversed': 'La limite supérieure doit dépasser la limite inférieure.',
  'channels.criterion-used-up':
    'Des émetteurs hors de la mission épuisent déjà le critère, et aucun plan ne peut le faire respecter. La mission est maintenue {below} sous ce critère.',
  'channels.centre-held':
    'Une fréquence centrale ne peut pas bouger, car le type du terminal qui dessert la fixe ou une liaison hors du plan en dépend. Indiquez-la plutôt sur l’aéronef.',
  'channels.width-held':
    'La largeur de bande ne peut pas changer, car une extrémité a son propre gabarit ou le terminal qui dessert garde sa largeur. N’indiquez qu’une largeur de bande, et sur l’aéronef.',
  'channels.maybe-not-best':
    'Le plan satisfait à l’évaluation, mais la recherche s’est arrêtée avant d’avoir exclu tous les meilleurs. Un pas plus grand ou moins de largeurs de bande l’abrègent.',
  'channels.maybe-not-minimal':
    'La recherche s’est arrêtée avant la fin : une partie de cette incompatibilité peut suffire à elle seule, et l’écart peut être moindre.',
  'channels.worst-together':
    'L’incompatibilité compte chaque paire à sa pire position et à son pire moment, avec les largeurs et fréquences essayées. Moins de puissance, d’autres routes ou d’autres largeurs peuvent la lever.',
  'channels.verdict-clear':
    'Les canaux actuels {links, plural, one {de la liaison} other {des # liaisons}} conviennent. Rien n’est à changer.',
  'channels.now-over': 'En l’état, {victim} reçoit {excess} de brouillage en trop.',
  'channels.verdict-plan':
    'Un plan qui réaccorde {changed, number} sur {links, plural, one {# liaison} other {# liaisons}} règle tout.',
  'channels.verdict-clash':
    'Aucun canal ne convient {count, plural, one {à la liaison} other {aux liaisons}} de {aircraft}.',
  'channels.verdict-unsettled':
    'L’existence d’un plan n’est pas établie. Essayez moins de puissance, un pas plus grand ou moins d’aéronefs.',
  'channels.nearest-miss': 'Pour le plus proche qui ait été trouvé, il s’en faut de {miss}.',
  'channels.more-demands': 'Le tableau donne {count, plural, one {# autre contrainte} other {# autres contraintes}}.',
  'channels.misses-by': 'Il s’en faut de {miss}.',
  'channels.must': 'La liaison {way, select, uplink {montante} other {descendante}} de {aircraft} doit {demand}.',
  'channels.within-tuning': 'être centrée dans {band}, où les deux extrémités peuvent s’accorder',
  'channels.within-band': 'garder sa largeur de bande occupée dans la bande',
  'channels.clear-of-protected': 'rester hors de {band} ({use})',
  'channels.clear-of-preferential': 'rester hors de {band} (préférentiel : {country})',
  'channels.own-criterion':
    'La liaison {way, select, uplink {montante} other {descendante}} de {aircraft} doit être reçue dans le respect du critère à {victim}.',
  'channels.known-criterion': 'Le brouillage à {victim} doit respecter son critère.',
  'channels.channel': '{centre} (largeur de {width})',
  'channels.way': '{way, select, uplink {Liaison montante} other {Liaison descendante}}',
  'channels.way-on': 'sa liaison {way, select, uplink {montante} other {descendante}} sur {channel}',
  'channels.link-takes': 'Dans le plan, {aircraft} a {channels}.',
  'channels.link-keeps': 'Comme à présent, {aircraft} a {channels}.',
  'channels.retune': 'Réaccorder {count, plural, one {# liaison} other {# liaisons}}',
  'channels.costs-nothing': 'Ne coûte aucune largeur de bande.',
  'channels.way-loses': '{lost} sur les {of} de la liaison {way, select, uplink {montante} other {descendante}}',
  'channels.loses': '{aircraft} {count, plural, one {perd} other {perdent chacun}} {lost}.',
  'channels.costs': '{losses} La densité de puissance augmente d’au plus {rise}.',
  'channels.links': 'Liaisons',
  'channels.links-changed': 'Liaisons à réaccorder',
  'channels.state': 'Canaux',
  'channels.kept': 'Conservés',
  'channels.changed': 'Modifiés',
  'channels.in-clash': 'Incompatibles',
  'channels.open': 'Sans plan',
  'channels.centre': '{way, select, uplink {Montante} other {Descendante}}',
  'channels.width': 'Largeur {way, select, uplink {montante} other {descendante}}',
  'channels.centre-now': '{way, select, uplink {Montante} other {Descendante}} actuelle',
  'channels.width-now': 'Largeur {way, select, uplink {montante} other {descendante}} actuelle',
  'channels.margin-now': 'Marge minimale actuelle',
  'channels.margin-planned': 'Marge minimale avec le plan',
  'channels.density-rise': 'Hausse de la densité de puissance',
  'channels.clash': 'L’incompatibilité',
  'channels.constraint': 'Contrainte',
  'channels.constraint-kind': 'Type de contrainte',
  'channels.miss': 'Écart',
  'channels.now': 'À présent',
  'channels.proposed': 'Proposé',
  'channels.as-it-stands': 'En l’état',
  'channels.if-on': 'Si elle restait sur {channel}',
  'channels.if-wider': 'Avec {width} de largeur, au mieux sur {centre}',
  'channels.nothing-in-the-way': 'Rien ne s’y oppose dans ce sens.',
};
