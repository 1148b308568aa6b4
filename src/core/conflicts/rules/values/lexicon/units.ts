import { once } from '../../../../collections';
import type { Interval, Unit } from '../types';

const MINUTE = 60;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

/** A size, the English name and the symbol, then other spellings; last, the range of a unit whose size varies. */
type Row = [size: number, spellings: string, sizes?: Interval];

const TABLE: Record<string, Row[]> = {
  time: [
    [1e-9, 'nanosecond ns nanoseconds'],
    [1e-6, 'microsecond µs μs microseconds'],
    [1e-3, 'millisecond ms milliseconds millis msec millisekunden millisecondes milisegundos мс 毫秒 ミリ秒'],
    [
      1,
      'second s seconds sec secs sekunde sekunden sek seconde secondes segundo segundos secondi seconden sekund секунд секунды секунду сек 秒 秒钟 秒間 초 giây detik saniye',
    ],
    [
      MINUTE,
      'minute m minutes min mins minuten minuto minutos minuti minut минут минуты минуту мин 分钟 分鐘 分間 分 분 phút menit dakika',
    ],
    [
      HOUR,
      'hour h hours hr hrs stunde stunden std heure heures hora horas ora ore uur godzin godziny час часа часов 小时 小時 時間 시간 giờ jam saat',
    ],
    [
      DAY,
      'day d days tage tagen jour jours día días dia dias giorno giorni dagen dni день дня дней 天 日間 일 ngày hari gün',
    ],
    [
      7 * DAY,
      'week w weeks wk wks woche wochen semaine semaines semana semanas settimane неделя недели недель 周 週間 주',
    ],
    [
      30 * DAY,
      'month mo months monat monate monaten mois mes meses mesi месяц месяца месяцев 个月 ヶ月 개월',
      [28 * DAY, 31 * DAY],
    ],
    [
      365 * DAY,
      'year y years yr yrs jahr jahre jahren ans año años ano anos anni года лет 年間',
      [365 * DAY, 366 * DAY],
    ],
  ],
  size: [
    [1 / 8, 'bit bit bits'],
    [1, 'byte B bytes octets байт 字节'],
    [2 ** 10, 'KB KB kib kilobyte kilobytes ko кб', [1e3, 2 ** 10]],
    [2 ** 20, 'MB MB mib megabyte megabytes мб', [1e6, 2 ** 20]],
    [2 ** 30, 'GB GB gib gigabyte gigabytes гб', [1e9, 2 ** 30]],
    [2 ** 40, 'TB TB tib terabyte terabytes', [1e12, 2 ** 40]],
  ],
  percent: [[1, '% % ％ percent pct prozent']],
  pixels: [[1, 'px px pixel pixels dp pt']],
  distance: [
    [1e-3, 'mm mm millimetres millimeters'],
    [1e-2, 'cm cm centimetres centimeters'],
    [1, 'metre metre metres meter meters'],
    [1e3, 'km km kilometres kilometers'],
    [1609.344, 'mile mi miles'],
  ],
  mass: [
    [1, 'gram gram grams'],
    [1e3, 'kg kg kilograms'],
  ],
  frequency: [
    [1, 'Hz Hz fps'],
    [1e3, 'kHz kHz'],
    [1e6, 'MHz MHz'],
    [1e9, 'GHz GHz'],
  ],
  bandwidth: [
    [1, 'baud bps'],
    [1e3, 'kbps kbps'],
    [1e6, 'Mbps Mbps'],
    [1e9, 'Gbps Gbps'],
  ],
  rate: [
    [1, 'rps rps qps tps'],
    [1 / MINUTE, 'rpm rpm'],
  ],
  dollars: [[1, 'USD $ dollar dollars']],
  euros: [[1, 'EUR € euro euros']],
  pounds: [[1, 'GBP £']],
};

export const unitsBySpelling = once(() => {
  const units = new Map<string, Unit>();
  for (const [dimension, rows] of Object.entries(TABLE)) {
    for (const [size, list, sizes] of rows) {
      const spellings = list.split(' ');
      const unit = { dimension, size, sizes, name: spellings[0], symbol: spellings[1] };
      for (const spelling of spellings) units.set(spelling.toLowerCase(), unit);
    }
  }
  return units;
});

export const NUMBER_WORDS = new Map(
  Object.entries({
    one: 1,
    two: 2,
    three: 3,
    four: 4,
    five: 5,
    six: 6,
    seven: 7,
    eight: 8,
    nine: 9,
    ten: 10,
    twelve: 12,
    fifteen: 15,
    twenty: 20,
    thirty: 30,
    sixty: 60,
    ninety: 90,
  }),
);

export const MULTIPLES = new Map(Object.entries({ k: 1e3, K: 1e3, M: 1e6, thousand: 1e3, million: 1e6, billion: 1e9 }));
