import { languages } from '@guildhall/application/kernel';
import type { ISO31661AssignedEntry } from 'iso-3166';

/** Everyday and former names that neither ISO 3166 nor the platform's locale data can be relied on to have. */
const otherNames: Readonly<Record<string, readonly string[]>> = {
  AE: ['UAE', 'Emirates', 'EAU', 'BAE'],
  BA: ['Bosnia', 'Bosnia-Herzegovina'],
  BF: ['Upper Volta'],
  BJ: ['Dahomey'],
  BN: ['Brunei'],
  BY: ['Byelorussia', 'Belorussia', 'Beyaz Rusya'],
  CD: ['DR Congo', 'DRC', 'Democratic Republic of the Congo', 'Congo-Kinshasa', 'Zaire'],
  CG: ['Republic of the Congo', 'Congo-Brazzaville'],
  CH: ['Suisse', 'Svizzera'],
  CI: ['Ivory Coast', 'Costa de Marfil', 'Fildişi Sahili'],
  CN: ['People’s Republic of China', 'PRC', 'Mainland China'],
  CV: ['Cape Verde', 'Cabo Verde'],
  CZ: ['Czech Republic', 'República Checa', 'Çek Cumhuriyeti'],
  DE: ['Federal Republic of Germany', 'West Germany'],
  FM: ['Micronesia'],
  GB: [
    'UK',
    'Great Britain',
    'Britain',
    'England',
    'Scotland',
    'Wales',
    'Northern Ireland',
    'Gran Bretaña',
    'Inglaterra',
    'Escocia',
    'Gales',
    'Büyük Britanya',
    'İngiltere',
    'İskoçya',
    'Galler',
  ],
  GR: ['Hellas'],
  HK: ['Hong Kong SAR'],
  IE: ['Republic of Ireland', 'Éire'],
  IR: ['Persia'],
  KG: ['Kirghizia', 'Kyrgyz Republic'],
  KH: ['Kampuchea'],
  KR: ['Korea', 'South Korea'],
  LK: ['Ceylon'],
  LY: ['Libyan Arab Jamahiriya'],
  MD: ['Moldavia'],
  MK: ['Macedonia', 'FYROM', 'Former Yugoslav Republic of Macedonia', 'Republic of North Macedonia', 'Makedonya'],
  MM: ['Burma', 'Birmania'],
  MO: ['Macau', 'Macao SAR'],
  NL: ['Holland', 'Netherlands', 'Holanda'],
  PS: ['Palestine', 'Palestina', 'Filistin'],
  SA: ['KSA'],
  SK: ['Slovak Republic'],
  SZ: ['Swaziland', 'Suazilandia', 'Svaziland'],
  TH: ['Siam'],
  TL: ['East Timor'],
  TR: ['Turkey', 'Türkiye', 'Republic of Türkiye', 'Republic of Turkey', 'Türkiye Cumhuriyeti'],
  TW: ['Republic of China'],
  US: ['America', 'EEUU', 'EUA', 'Estados Unidos de América', 'ABD', 'Amerika'],
  VA: ['Vatican', 'Vatican City State'],
  ZW: ['Rhodesia'],
};

type Name = readonly [name: string, code: string];

/** Each country's long and short names in the site's languages, and in its own. */
function namesOf({ alpha2: code, alpha3, name }: ISO31661AssignedEntry): Name[] {
  const own = new Intl.Locale(`und-${code}`).maximize().language;
  const shown = [own, ...languages].flatMap((language) =>
    (['long', 'short'] as const).flatMap(
      (style) => new Intl.DisplayNames([language, 'en'], { type: 'region', style }).of(code) ?? [],
    ),
  );
  return [...shown, name, alpha3, ...(otherNames[code] ?? [])].map((each) => [each, code]);
}

let names: Promise<readonly Name[]> | undefined;

/** Built when it is first needed. */
export function countryNames(): Promise<readonly Name[]> {
  names ??= import('iso-3166').then(({ iso31661 }) => iso31661.flatMap(namesOf));
  return names;
}
