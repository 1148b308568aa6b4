import { once } from '../../../../collections';

/** English first, then German, French, Spanish, Portuguese, Italian and Russian. */
export const MONTHS = [
  'January jan januar janvier enero janeiro gennaio января',
  'February feb februar février febrero fevereiro febbraio февраля',
  'March mar märz mars marzo março марта',
  'April apr avril abril aprile апреля',
  'May mai mayo maio maggio мая',
  'June jun juni juin junio junho giugno июня',
  'July jul juli juillet julio julho luglio июля',
  'August aug août agosto августа',
  'September sep sept septembre septiembre setembro settembre сентября',
  'October oct oktober octobre octubre outubro ottobre октября',
  'November nov novembre noviembre novembro ноября',
  'December dec dezember décembre diciembre dezembro dicembre декабря',
];

/** From 1 to 12, by lower-case name. */
export const monthNumbers = once(
  () => new Map(MONTHS.flatMap((names, index) => names.split(' ').map((name) => [name.toLowerCase(), index + 1]))),
);
