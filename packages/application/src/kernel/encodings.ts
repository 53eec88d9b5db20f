/** What an uploaded text file may be said to be in, by the names of the WHATWG Encoding Standard. */
export const encodings = [
  'utf-8',
  ...['windows-1250', 'windows-1251', 'windows-1252', 'windows-1253'],
  ...['windows-1254', 'windows-1255', 'windows-1256', 'windows-1257'],
  ...['windows-1258', 'windows-874', 'macintosh'],
  ...['gbk', 'gb18030', 'big5', 'shift_jis', 'euc-jp', 'euc-kr'],
] as const;
