/** A workbook of text cells. Written here, since the packages have no filter or outline, and stamp the time. */
import { msg } from '../../../messages/index.js';
import { InputError } from '../../../support/errors.js';
import { bytesOf } from '../../../support/platform.js';
import { escapeAttribute, escapeXml } from '../../../support/xml.js';
import { zipped } from '../../../support/zip.js';
import { columnLetters, type Table } from '../syntax.js';
import { escapeCell } from './escapes.js';
import { splitLongCells } from './long-cells.js';

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const RELATIONSHIP = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const [NARROWEST, WIDEST] = [10, 50];
const DEEPEST_OUTLINE = 7;
const EXCEL = { rows: 1_048_576, columns: 16_384 };
/** Room for the filter's button. */
const PADDING = 4;

/** The text format (49) keeps Excel from turning what is typed later into dates and formulas. */
const textStyle = (font: number, alignment: string): string =>
  `<xf numFmtId="49" fontId="${font}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1" applyAlignment="1"><alignment vertical="top" ${alignment}/></xf>`;

/** Their places in STYLES. A title at a depth has the style `indented + depth`. */
const STYLE = { header: 1, instructions: 2, text: 3, indented: 3 };
const CELL_STYLES = [
  '<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>',
  textStyle(1, 'wrapText="1"'),
  textStyle(2, ''),
  textStyle(0, 'wrapText="1"'),
  ...Array.from({ length: DEEPEST_OUTLINE }, (_, index) =>
    textStyle(0, `wrapText="1" horizontal="left" indent="${2 * (index + 1)}"`),
  ),
];
const STYLES =
  `<styleSheet xmlns="${MAIN}">` +
  `<fonts count="3">${['', '<b/>', '<i/>'].map((face) => `<font>${face}<sz val="11"/><name val="Calibri"/></font>`).join('')}</fonts>` +
  '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>' +
  '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>' +
  '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>' +
  `<cellXfs count="${CELL_STYLES.length}">${CELL_STYLES.join('')}</cellXfs></styleSheet>`;

/** Each text once, with its number. */
type Strings = Map<string, number>;

function rowXml(number: number, texts: string[], style: number, depth: number, strings: Strings): string {
  const cells = texts.map((text, column) => {
    if (text === '') return '';
    if (!strings.has(text)) strings.set(text, strings.size);
    const own = column === 0 && depth > 0 ? STYLE.indented + depth : style;
    return `<c r="${columnLetters(column)}${number}" s="${own}" t="s"><v>${strings.get(text) ?? 0}</v></c>`;
  });
  return `<row r="${number}"${depth > 0 ? ` outlineLevel="${depth}"` : ''}>${cells.join('')}</row>`;
}

function worksheet(table: Table, strings: Strings): { xml: string; range: string } {
  const [header = [], ...rows] = splitLongCells(table);
  const top = table.instructions === undefined ? 1 : 2;
  if (top + rows.length > EXCEL.rows || header.length > EXCEL.columns) {
    throw new InputError(
      msg.pastExcelLimits({ rows: top + rows.length, columns: header.length, most: EXCEL }),
    );
  }
  const range = `A${top}:${columnLetters(header.length - 1)}${top + rows.length}`;
  const columns = header.map((name, column) => {
    const longest = rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), name.length);
    const width = Math.min(WIDEST, Math.max(NARROWEST, longest + PADDING));
    return `<col min="${column + 1}" max="${column + 1}" width="${width}" style="${STYLE.text}" customWidth="1"/>`;
  });
  const depthOf = (index: number): number => Math.min(DEEPEST_OUTLINE, table.depths?.[index] ?? 0);
  const deepest = rows.reduce((most, _, index) => Math.max(most, depthOf(index)), 0);
  const xml = [
    `<worksheet xmlns="${MAIN}"><sheetPr><outlinePr summaryBelow="0"/></sheetPr>`,
    `<sheetViews><sheetView workbookViewId="0"><pane xSplit="1" ySplit="${top}" topLeftCell="B${top + 1}" activePane="bottomRight" state="frozen"/></sheetView></sheetViews>`,
    `<sheetFormatPr defaultRowHeight="15" outlineLevelRow="${deepest}"/><cols>${columns.join('')}</cols><sheetData>`,
    table.instructions === undefined ? '' : rowXml(1, [table.instructions], STYLE.instructions, 0, strings),
    rowXml(top, header, STYLE.header, 0, strings),
    ...rows.map((row, index) => rowXml(top + 1 + index, row, STYLE.text, depthOf(index), strings)),
    `</sheetData><autoFilter ref="${range}"/></worksheet>`,
  ].join('');
  return { xml, range };
}

function workbookXml(sheets: { name: string; range: string }[]): string {
  const tabs = sheets.map(
    ({ name }, index) =>
      `<sheet name="${escapeAttribute(name)}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`,
  );
  const filters = sheets.map(
    ({ name, range }, index) =>
      `<definedName name="_xlnm._FilterDatabase" localSheetId="${index}" hidden="1">'${escapeXml(name)}'!${range.replace(/[A-Z]+|\d+/g, '$$$&')}</definedName>`,
  );
  return `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONSHIP}"><bookViews><workbookView/></bookViews><sheets>${tabs.join('')}</sheets><definedNames>${filters.join('')}</definedNames></workbook>`;
}

function relationshipsXml(targets: { type: string; path: string }[]): string {
  const each = targets.map(
    ({ type, path }, index) =>
      `<Relationship Id="rId${index + 1}" Type="${RELATIONSHIP}/${type}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${PACKAGE}/relationships">${each.join('')}</Relationships>`;
}

function contentTypesXml(parts: { type: string; path: string }[]): string {
  const each = parts.map(
    ({ type, path }) =>
      `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`,
  );
  return `<Types xmlns="${PACKAGE}/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${each.join('')}</Types>`;
}

export function writeWorkbook(tables: Table[]): Uint8Array {
  const strings: Strings = new Map();
  const sheets = tables.map((table, index) => ({
    ...worksheet(table, strings),
    name: table.name,
    type: 'worksheet',
    path: `worksheets/sheet${index + 1}.xml`,
  }));
  const texts = [...strings.keys()].map(
    (text) => `<si><t xml:space="preserve">${escapeXml(escapeCell(text))}</t></si>`,
  );
  const parts = [
    ...sheets,
    { type: 'styles', path: 'styles.xml', xml: STYLES },
    { type: 'sharedStrings', path: 'sharedStrings.xml', xml: `<sst xmlns="${MAIN}">${texts.join('')}</sst>` },
  ];
  const files = [
    ['[Content_Types].xml', contentTypesXml([{ type: 'sheet.main', path: 'workbook.xml' }, ...parts])],
    ['_rels/.rels', relationshipsXml([{ type: 'officeDocument', path: 'xl/workbook.xml' }])],
    ['xl/workbook.xml', workbookXml(sheets)],
    ['xl/_rels/workbook.xml.rels', relationshipsXml(parts)],
    ...parts.map(({ path, xml }) => [`xl/${path}`, xml]),
  ];
  const entries = files.map(
    ([path = '', xml = '']) =>
      [path, bytesOf(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${xml}`)] as const,
  );
  return zipped(entries);
}
