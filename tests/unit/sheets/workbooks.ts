import { strToU8, zipSync } from 'fflate';

const zipped = (parts: Record<string, string>) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));

/** A workbook from each sheet's markup. Style 1 has the first of `formats`, and so on. */
export function xlsx(
  sheets: Record<string, string>,
  { formats = [] as string[], settings = '', hidden = '', chart = '' } = {}
) {
  const names = Object.keys(sheets);
  const tab = (name, at) => `<sheet name="${name}" r:id="s${at}"${name === hidden ? ' state="hidden"' : ''}/>`;
  const link = (name, at) =>
    `<Relationship Id="s${at}" Type="x/${name === chart ? 'chart' : 'work'}sheet" Target="${at}.xml"/>`;
  const codes = formats.map((code, at) => `<numFmt numFmtId="${164 + at}" formatCode='${code}'/>`).join('');
  const styles = formats.map((_, at) => `<xf numFmtId="${164 + at}"/>`).join('');
  return zipped({
    'xl/workbook.xml': `<workbook><workbookPr ${settings}/><sheets>${names.map(tab).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<a>${names.map(link).join('')}<Relationship Id="t" Type="x/styles" Target="styles.xml"/></a>`,
    'xl/styles.xml': `<a><numFmts>${codes}</numFmts><cellXfs><xf numFmtId="0"/>${styles}</cellXfs></a>`,
    ...Object.fromEntries(names.map((name, at) => [`xl/${at}.xml`, `<worksheet>${sheets[name]}</worksheet>`]))
  });
}

export const xlsxRow = (...cells: (string | number)[]) =>
  `<row>${cells.map((cell) => (typeof cell === 'number' ? `<c><v>${cell}</v></c>` : `<c t="inlineStr"><is><t>${cell}</t></is></c>`)).join('')}</row>`;

export const ods = (tables: string, styles = '') =>
  zipped({
    'content.xml': `<o:document>${styles}<o:body><o:spreadsheet>${tables}</o:spreadsheet></o:body></o:document>`
  });

export const ODS_STYLES = `<s:style s:name="off"><s:table-properties t:display="false"/></s:style>
<n:time-style s:name="N1"><n:hours/><n:minutes/></n:time-style><s:style s:name="clock" s:data-style-name="N1"/>`;

export const ODS_TABLES = `<t:table t:name="Bows">
<t:table-column/><t:table-column t:visibility="collapse"/><t:table-column t:number-columns-repeated="16382"/>
<t:table-row>
  <t:table-cell t:number-columns-spanned="2" o:value-type="string">
    <o:annotation><x:p>A comment</x:p></o:annotation><x:p>Long<x:s x:c="2"/><x:span>bow</x:span></x:p><x:p>yew</x:p>
  </t:table-cell>
  <t:covered-table-cell/><t:table-cell o:value-type="boolean" o:boolean-value="true"/>
</t:table-row>
<t:table-row t:number-rows-repeated="2" t:visibility="filter">
  <t:table-cell/><t:table-cell t:number-columns-repeated="2" o:value-type="percentage" o:value="0.25"><x:p>25%</x:p></t:table-cell>
</t:table-row>
<t:table-row>
  <t:table-cell o:value-type="time" o:time-value="PT00H01M30S"/>
  <t:table-cell t:style-name="clock" o:value-type="time" o:time-value="PT10H10M00S"/>
  <t:table-cell o:value-type="date" o:date-value="2026-03-01"/>
</t:table-row>
<t:table-row t:number-rows-repeated="1048572"><t:table-cell t:number-columns-repeated="16384"/></t:table-row>
</t:table><t:table t:name="Old" t:style-name="off"/>`;
