// English, German, French, Spanish, Portuguese, Italian, Dutch, the Nordic languages, Polish, Czech, Turkish and
// Russian, without accents. Three or more leading letters of a name do as well, if they fit one month only.
const NAMES = [
  "january januar janner janvier enero janeiro gennaio januari tammikuuta styczen stycznia leden ledna ocak январь января",
  "february februar fevrier febrero fevereiro febbraio februari helmikuuta luty lutego unor unora subat февраль февраля",
  "march marz maerz mrz mars marzo marco maart mrt marts maaliskuuta marzec marca brezen brezna mart март марта",
  "april avril abril aprile huhtikuuta kwiecien kwietnia duben dubna nisan апрель апреля",
  "may mai mayo maio maggio mei maj toukokuuta maja kveten kvetna mayıs май мая",
  "june juni juin junio junho giugno kesakuuta czerwiec czerwca cerven cervna cvn haziran июнь июня",
  "july juli juillet julio julho luglio heinakuuta lipiec lipca cervenec cervence cvc temmuz июль июля",
  "august aout agosto augustus augusti elokuuta sierpien sierpnia srpen srpna agustos август августа",
  "september septembre septiembre setiembre setembro settembre syyskuuta wrzesien wrzesnia zari eylul сентябрь сентября",
  "october oktober octobre octubre outubro ottobre lokakuuta pazdziernika rijen rijna ekim октябрь октября",
  "november novembre noviembre novembro marraskuuta listopada listopadu kasım ноябрь ноября",
  "december dezember decembre diciembre dezembro dicembre desember joulukuuta grudzien grudnia prosinec prosince aralık декабрь декабря",
];

function plain(word: string): string {
  return word
    .toLowerCase()
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "");
}

function monthsByWord(): Map<string, number | undefined> {
  const months = new Map<string, number | undefined>();
  const names = NAMES.flatMap((line, index) =>
    plain(line)
      .split(" ")
      .map((name) => ({ name, month: index + 1 })),
  );
  for (const { name, month } of names) {
    for (let length = 3; length < name.length; length++) {
      const start = name.slice(0, length);
      months.set(start, months.has(start) && months.get(start) !== month ? undefined : month);
    }
  }
  for (const { name, month } of names) months.set(name, month);
  // Only Finnish, which does not shorten its months this way, stands against these.
  return months.set("mar", 3).set("maa", 3);
}

let months: ReadonlyMap<string, number | undefined> | undefined;

/** 1 to 12 for a month's name or its abbreviation. */
export function monthOf(word: string): number | undefined {
  months ??= monthsByWord();
  return months.get(word) ?? months.get(plain(word));
}
