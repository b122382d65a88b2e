export const STYLE = `
@page { size: A4; margin: 14mm 16mm 16mm;
  @bottom-left { content: "firedrill: for study and comparison"; font: 8pt sans-serif; color: #555 }
  @bottom-right { content: "Page " counter(page) " of " counter(pages); font: 8pt sans-serif } }
html { color-scheme: light; print-color-adjust: exact; -webkit-print-color-adjust: exact }
body { font: 9.5pt/1.4 Helvetica, Arial, sans-serif; color: #16191d; background: #fff;
  max-width: 178mm; margin: 0 auto; overflow-wrap: break-word }
@media screen { body { padding: 24px 12px } section { overflow-x: auto } }
h1 { font-size: 19pt; line-height: 1.2; margin: 0 0 2mm }
h2 { font-size: 12pt; margin: 5mm 0 2mm; border-bottom: 1pt solid; break-after: avoid }
p { margin: 1.5mm 0 }
figure, tr, p:not(.long), .whole, .verdict { break-inside: avoid }
tr:last-child, .long { break-before: avoid }
h2 + p:not(:last-child), thead, tbody tr:first-child:not(:last-child) { break-after: avoid }
.verdict { border: 1pt solid #69717b; border-left-width: 6pt; padding: 3mm 4mm 2mm; margin: 3mm 0 }
.verdict strong { font-size: 13pt; line-height: 1.3 }
.failed { color: #b3261e }
.signing { display: flex; gap: 6mm; margin-top: 9mm; font-size: 8.5pt; color: #464d56 }
.signing span { flex: 1; border-top: .5pt solid }
.met { border-color: #13803c; background: #f2f9f4 }
.missed { border-color: #b3261e; background: #fdf4f3 }
.note, .key { font-size: 8.5pt; color: #464d56 }
.key span { margin-right: 4mm; white-space: nowrap }
figure { margin: 1mm 0 }
figure svg { display: block; max-width: 100%; margin: auto }
figcaption { font-weight: bold }
.swatch { display: inline-block; width: .85em; height: .85em; vertical-align: -.08em }
table { width: 100%; border-collapse: collapse; margin: 2.5mm 0; font-size: 8.5pt }
th, td { padding: .8mm 2mm; text-align: left; vertical-align: top; border-bottom: .5pt solid #d5d9de }
th { background: #eef1f4 }
.figure { text-align: right; font-variant-numeric: tabular-nums }
.scripts td:not(:last-child) { width: 17% }
.assumed th { width: 13%; background: none }
.record, .record table { font-size: 7.5pt }
.record :is(th, td) { padding: .3mm 1mm }
.record td code { font-size: 6pt }
code { font-size: 7.5pt; color: #464d56 }
.long { font: 6pt/1.25 monospace; word-break: break-all; }
.long a { color: inherit; text-decoration: none }
`;
