import { markup } from './markup.js';

export const STYLE = markup`
:root{color-scheme:light dark;--page:#f5f6f8;--card:#fff;--ink:#191d24;--soft:#566070;--line:#dde1e7;--well:#f1f3f6;
  --pass:#136c3a;--pass-bg:#e1f4e7;--fail:#b81d28;--fail-bg:#fde7e7;--warn:#7d5200;--warn-bg:#fcefc9;
  --s0:#1f62c9;--s1:#bd5400;--s2:#0a7f74;--s3:#8a44c2;--mono:ui-monospace,SFMono-Regular,Menlo,Consolas,monospace}
@media screen and (prefers-color-scheme:dark){:root{--page:#0f1217;--card:#181c23;--ink:#e7eaef;--soft:#9ea8b7;--line:#303742;
  --well:#212730;--pass:#6fd79a;--pass-bg:#15301f;--fail:#ff9494;--fail-bg:#42191c;--warn:#f0c55c;--warn-bg:#3a2e0e;
  --s0:#74adff;--s1:#ffa562;--s2:#4fd1c2;--s3:#cda0f7}}
*{box-sizing:border-box}
body{margin:0;background:var(--page);color:var(--ink);overflow-wrap:anywhere;
  font:15px/1.5 -apple-system,BlinkMacSystemFont,"Segoe UI",Roboto,"Liberation Sans",system-ui,sans-serif}
main,footer{max-width:1120px;margin:auto;padding:24px}
footer{padding-top:0;color:var(--soft);font-size:13px}
h1{font-size:28px;line-height:1.2;margin:0;letter-spacing:-.01em}
h2{font-size:19px;margin:32px 0 10px}
h3{font-size:16px;margin:0}
h4{font-size:13px;margin:16px 0 6px;color:var(--soft)}
p,ul{margin:8px 0}ul{padding-left:20px}li+li{margin-top:4px}
a{color:inherit;text-decoration-color:var(--soft);text-underline-offset:3px}
code,pre,.numbers td{font:13px/1.5 var(--mono)}
pre{margin:6px 0 0;padding:8px 12px;background:var(--well);border-radius:6px;white-space:pre-wrap}
.command{user-select:all}
.soft{color:var(--soft);font-size:13px;font-weight:400}
.pass{--tone:var(--pass);--tint:var(--pass-bg)}.fail{--tone:var(--fail);--tint:var(--fail-bg)}
.imprecise,.known{--tone:var(--warn);--tint:var(--warn-bg)}.unsupported{--tone:var(--soft);--tint:var(--well)}
.pill{display:inline-block;flex:none;padding:1px 10px;border-radius:99px;background:var(--tint);color:var(--tone);
  font-size:13px;font-weight:600;white-space:nowrap}
.card{background:var(--card);border:1px solid var(--line);border-radius:10px;padding:16px 20px;margin:10px 0;min-width:0}
header.card{margin:0;padding:20px 24px;border-top:5px solid var(--tone)}
.title{display:flex;flex-wrap:wrap;align-items:center;gap:4px 12px}
header .title .pill{font-size:20px;padding:3px 16px;background:var(--tone);color:var(--card)}
header>.soft:first-child{margin:0 0 8px}
.lead{font-size:17px}
.wrong{list-style:none;padding:0}.wrong li{padding:4px 12px;border-left:3px solid var(--tone,var(--line))}.wrong .soft{display:block}
.rival h3{margin-bottom:6px}.rival .key{margin-bottom:10px}
.bar{display:block;width:100%;height:8px;margin:14px 0 10px;border-radius:4px}
.bar rect{fill:var(--tone);stroke:var(--card)}.bar .imprecise,.bar .known{fill:#d9a21b}.bar .unsupported{fill:var(--line)}
.key,nav{display:flex;flex-wrap:wrap;gap:4px 8px;align-items:center}
nav{gap:4px 20px;margin:14px 4px 0;font-size:14px;color:var(--soft)}
summary{cursor:pointer}
details.card{padding:0;margin:6px 0}
details.card>summary{padding:9px 20px}
details.card>summary>*{margin-right:10px}
details.card>div{padding:0 20px 16px;scroll-margin-top:60px}
details.more{margin-top:10px}details.more>summary{font-size:13px;color:var(--soft)}
.facts{display:flex;flex-wrap:wrap;gap:8px 28px;margin:10px 0;padding:10px 14px;background:var(--well);border-radius:8px}
.facts dt{font-size:12px;color:var(--soft)}.facts dd{margin:0;font-weight:600}
.plots,.columns{display:grid;grid-template-columns:repeat(auto-fill,minmax(min(280px,100%),1fr));gap:14px 24px;margin-top:12px}
.columns{grid-template-columns:repeat(auto-fit,minmax(min(240px,100%),1fr));gap:12px}.columns>*{margin:0;min-width:0}
.pair{display:flex;flex-wrap:wrap;gap:12px 32px;align-items:flex-start;margin-top:12px}.pair>figure{flex:0 1 340px}
figure{margin:0;break-inside:avoid}
figcaption{font-size:13px;font-weight:600}figure small{display:block;font-size:12px;color:var(--soft);text-align:center}
figure>svg{display:block;width:100%;font-size:30px;fill:var(--soft);text-anchor:middle}
figure>.error-map{width:auto;max-width:100%;fill:var(--fail);background:var(--well);outline:1px solid var(--line);margin:12px 0 4px}
figure>p{margin:4px 0;padding:16px;border:1px dashed var(--line);border-radius:8px;color:var(--soft);font-size:13px}
figure path,figure circle{fill:none;stroke:var(--hue,var(--soft));stroke-width:4.5;stroke-linejoin:round}
figure .grid{stroke:var(--line);stroke-width:2}figure .axis{stroke-width:2}.y{text-anchor:end}
.s0{--hue:var(--s0)}.s1{--hue:var(--s1)}.s2{--hue:var(--s2)}.s3{--hue:var(--s3)}
.d1{stroke-dasharray:18 10}.d2{stroke-dasharray:5 8}.d3{stroke-dasharray:24 8 5 8}
figure .dots{stroke-width:15;stroke-linecap:round}figure .thin{stroke-width:3}

.suspect{--hue:var(--fail)}figure text.suspect,figure text.s0{fill:var(--hue);font-weight:700}
.legend{display:flex;flex-wrap:wrap;gap:0 14px;justify-content:center;font-size:12px;color:var(--soft)}
.legend svg{width:24px;height:10px;margin-right:4px}
.scroll{position:relative;overflow-x:auto;max-width:100%}
table{border-collapse:separate;border-spacing:0;font-size:13px;font-variant-numeric:tabular-nums}
th{text-align:left;font-weight:500}thead th{color:var(--soft);vertical-align:bottom}
.list{width:100%}.list th,.list td,.numbers th,.numbers td{padding:4px 10px;border-bottom:1px solid var(--line)}
.list td,.list thead th,.numbers th,.numbers td{overflow-wrap:normal}
.list tbody th{width:36%;min-width:150px}.list td{white-space:nowrap}.list td.words{white-space:normal;min-width:160px}
.numbers td,.numbers th{text-align:right;white-space:nowrap}.numbers .fail>*{background:var(--tint)}
mark{background:none;color:var(--fail);font-weight:700;text-decoration:underline}
.meter{width:64px;height:6px;margin-right:8px;background:var(--line);border-radius:3px;fill:var(--tone)}
.matrix{border-spacing:2px;font-size:12px;margin:0 auto}
.scroll:has(>.matrix){max-height:max(88vh,420px);margin-top:8px}
.matrix thead{position:sticky;top:0;z-index:1;background:var(--card)}
.matrix thead th+th span{writing-mode:vertical-rl;rotate:180deg;white-space:nowrap;max-height:230px;overflow:hidden;text-overflow:ellipsis}
.matrix thead th+th{text-align:center}
.matrix tr>:first-child{position:sticky;left:0;background:var(--card);padding-right:10px;white-space:nowrap;
  max-width:min(40vw,240px);overflow:hidden;text-overflow:ellipsis}
.matrix td{min-width:25px;height:22px;text-align:center;border-radius:3px;white-space:nowrap;background:var(--tint);color:var(--tone)}
.matrix td.fail{background:var(--tone);color:var(--card);font-weight:700}.matrix td a{display:block;text-decoration:none}
.side tr>:first-child{position:sticky;left:0;width:auto;background:var(--card)}
.side td{border-left:2px solid var(--card);background:var(--tint);color:var(--tone)}
.side td.fail{font-weight:700}.side thead th{color:var(--ink);font-weight:600}.side td.unsupported{background:none}
@media (max-width:600px){main,footer{padding:12px}h1{font-size:22px}.card,header.card{padding:14px}
  details.card>summary{padding:9px 14px}details.card>div{padding:0 14px 14px}.meter{display:none}
  .list th,.list td,.numbers th,.numbers td{padding:4px 6px}.numbers td{font-size:11px}
  .side{font-size:11px}.side td{white-space:normal;min-width:80px}.side tbody th{min-width:128px}}
@media print{body{background:none;print-color-adjust:exact}nav{display:none}.scroll:has(>.matrix){max-height:none}}
`;
