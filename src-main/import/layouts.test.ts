import { gzipSync, strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { dateCell, quotesOf, readingOf, workbookOf } from '#testing/reading';

const both = (first, second) => `2024-01-15 ${first}, 2024-01-16 ${second}`;
const EURUSD = { 'EUR/USD': both(1.0945, 1.0882) };
const USDJPY = { 'USD/JPY': both(145.71, 147.18) };
const EURJPY = { 'EUR/JPY': both(159.67, 159.64) };
const JPYCHF = { 'JPY/CHF': both(0.005864, 0.005871) };
const single = (heading) => `Date,${heading}\n2024-01-15,1.0945\n2024-01-16,1.0882\n`;
const [MONDAY, TUESDAY] = [dateCell(45306), dateCell(45307)];

describe('headings', () => {
  it.each([
    'EURUSD', 'EUR/USD', 'eur-usd', 'EUR_USD', 'EUR USD', 'EUR.USD', 'EUR / USD Close', 'eurusd_mid', 'USD per EUR',
    'USD_per_EUR', 'US dollars per euro', '1 EUR = x USD', 'EUR to USD', 'EURUSD=X', 'EUR=', 'EUR= (BID)', 'EUR Curncy',
    'EURUSD BGN Curncy', 'EUR BGN Curncy', 'DEXUSEU', 'EXR.D.USD.EUR.SP00.A', 'US dollar/Euro (EXR.D.USD.EUR.SP00.A)',
    'U.S. Dollars to One Euro', 'Taux de change EUR/USD', 'Rate (USD per 1 EUR)',
  ])('takes %s for dollars per euro', async (heading) => {
    expect(await quotesOf(single(heading))).toEqual(EURUSD);
  }); // prettier-ignore

  it.each([
    ['EUR=X', 'USD/EUR'], ['JPY=', 'USD/JPY'], ['EURGBP=R', 'EUR/GBP'], ['EURBGN Curncy', 'EUR/BGN'], ['XUDLERD', 'USD/EUR'],
    ['DEXJPUS', 'USD/JPY'], ['FXUSDCAD', 'USD/CAD'], ['A$1=USD', 'AUD/USD'], ['B.EUR.NOK.SP', 'EUR/NOK'],
    ['"Spot exchange rate, Brazilian Real into Sterling [a] XUDLZZZ9"', 'GBP/BRL'],
  ])('takes %s for %s', async (heading, pair) => {
    expect(Object.keys(await quotesOf(single(heading)))).toEqual([pair]);
  }); // prettier-ignore

  it.each(['US dollar/Euro', 'Value', 'EURUSD1M Curncy', 'EUR1M=', 'Price (USD)', 'XUDLZZZ9'])(
    'does not guess at %s',
    async (heading) => {
      expect((await readingOf(single(heading))).question).not.toBeNull();
    },
  );

  it.each([
    '100 JPY/CHF',
    'CHF per 100 JPY',
    'JPYCHF (per 100)',
    'CHF/100 JPY',
    '100 JPY = ... CHF',
    'JPY100/CHF',
  ])('divides %s by its units', async (heading) => {
    expect(await quotesOf(`Date,${heading}\n2024-01-15,0.5864\n2024-01-16,0.5871`)).toEqual(JPYCHF);
  });
});

describe('text layouts', () => {
  it.each([
    ['Yahoo', 'EURUSD=X.csv', 'Date,Open,High,Low,Close,Adj Close,Volume\n2024-01-12,null,null,null,null,null,null\n2024-01-15,1.1,1.2,1.01,1.0945,1.5,0\n2024-01-16,1.1,1.2,1.01,1.0882,1.5,0', EURUSD],
    ['yfinance', 'a.csv', 'Price,Close,High,Close,High\nTicker,EURUSD=X,EURUSD=X,JPY=X,JPY=X\nDate,,,,\n2024-01-15 00:00:00+00:00,1.0945,1.2,145.71,150\n2024-01-16 00:00:00+00:00,1.0882,1.2,147.18,150', { ...EURUSD, ...USDJPY }],
    ['investing.com', 'USD_IDR Historical Data.csv', '\ufeff"Date","Price","Open","High","Low","Vol.","Change %"\n"01/16/2024","15,590.0","15,560.0","15,600.0","15,550.0","","0.26%"\n"01/15/2024","15,550.5","15,545.0","15,570.0","15,540.0","1.2K","-0.03%"', { 'USD/IDR': both(15550.5, 15590) }],
    ['German investing.com', 'EUR_USD - Historische Daten.csv', '"Datum","Zuletzt","Eröffn.","Hoch","Tief","Vol.","+/- %"\n"16.01.2024","1,0882","1,0950","1,0960","1,0860","","-0,58%"\n"15.01.2024","1,0945","1,0940","1,0970","1,0930","","0,01%"', EURUSD],
    ['the Bank of England site', 'a.csv', '"Date","Spot exchange rate, US $ into Sterling              [a]             XUDLUSS"\n"16 Jan 24","1.2675"\n"15 Jan 24","1.2731"', { 'GBP/USD': both(1.2731, 1.2675) }],
    ['newer FRED', 'a.csv', 'observation_date,DEXUSEU,DEXJPUS\n2024-01-15,1.0945,145.71\n2024-01-16,1.0882,147.18\n2024-01-17,,', { ...EURUSD, ...USDJPY }],
    ['H.10 with a multiplier', 'a.csv', '"Series Description","Euro-Area Euro","JAPAN -- SPOT EXCHANGE RATE, YEN/US$"\n"Unit:","Currency:_Per_EUR","Currency:_Per_USD"\n"Multiplier:","1","0.01"\n"Currency:","USD","JPY"\n"Unique Identifier: ","H10/H10/RXI$US_N.B.EU","H10/H10/RXI_N.B.JA"\n"Time Period","RXI$US_N.B.EU","RXI_N.B.JA"\n2024-01-12,ND,ND\n2024-01-15,1.0945,145.71\n2024-01-16,1.0882,147.18', { ...EURUSD, ...USDJPY }],
    ['the ECB data portal', 'a.csv', '"DATE","TIME PERIOD","US dollar/Euro (EXR.D.USD.EUR.SP00.A)"\n"2024-01-15","15 Jan 2024","1.0945"\n"2024-01-16","16 Jan 2024","1.0882"', EURUSD],
    ['SDMX-CSV with monthly rows', 'a.csv', 'KEY,FREQ,CURRENCY,CURRENCY_DENOM,TIME_PERIOD,OBS_VALUE,OBS_STATUS,DECIMALS,UNIT,UNIT_MULT\nEXR.D.USD.EUR.SP00.A,D,USD,EUR,2024-01-15,1.0945,A,4,USD,0\nEXR.D.USD.EUR.SP00.A,D,USD,EUR,2024-01-16,1.0882,P,4,USD,0\nEXR.M.USD.EUR.SP00.A,M,USD,EUR,2024-01,1.0905,A,4,USD,0', EURUSD],
    ['Norges Bank with labels', 'a.csv', 'FREQ;Frequency;BASE_CUR;Base Currency;QUOTE_CUR;Quote Currency;UNIT_MULT;Unit Multiplier;TIME_PERIOD;OBS_VALUE\nB;Business;JPY;Japanese yen;NOK;Norwegian krone;2;Hundreds;2024-01-15;7,0891\nB;Business;JPY;Japanese yen;NOK;Norwegian krone;2;Hundreds;2024-01-16;7,1082', { 'JPY/NOK': both(0.070891, 0.071082) }],
    ['the Bank of Canada', 'a.csv', '"TERMS AND CONDITIONS"\n"See the site"\n\n"SERIES"\n"id","label","description"\n"FXEURCAD","EUR/CAD","Euro to Canadian dollar"\n"FXUSDCAD","USD/CAD","US dollar to Canadian dollar"\n\n"OBSERVATIONS"\n"date","FXEURCAD","FXUSDCAD"\n"2024-01-15","1.4712","1.3436"\n"2024-01-16","1.4661","1.3476"\n\n"ERRORS"', { 'EUR/CAD': both(1.4712, 1.4661), 'USD/CAD': both(1.3436, 1.3476) }],
    ['the Reserve Bank of Australia', 'a.csv', 'F11.1  EXCHANGE RATES\nTitle,A$1=USD,Trade-weighted Index May 1970 = 100,A$1=JPY\nDescription,AUD/USD Exchange Rate,Australian Dollar Trade-weighted Index,AUD/JPY Exchange Rate\nUnits,USD,Index,JPY\nPublication date,17-Jan-2024,17-Jan-2024,17-Jan-2024\nSeries ID,FXRUSD,FXRTWI,FXRJY\n15-Jan-2024,0.6687,61.9,97.06\n16-Jan-2024,0.6619,61.4,96.69', { 'AUD/USD': both(0.6687, 0.6619), 'AUD/JPY': both(97.06, 96.69) }],
    ['the Swiss National Bank', 'a.csv', '"CubeId";"devkud"\n"PublishingDate";"2024-01-17 14:30"\n\n"Date";"D0";"Value"\n"2024-01-15";"JPY100";"0.5864"\n"2024-01-16";"JPY100";"0.5871"', JPYCHF],
    ['the Riksbank site', 'a.csv', 'Datum;Grupp;Serie;Värde\n2024-01-15;Valutor mot svenska kronor;100 JPY;7,0891\n2024-01-16;Valutor mot svenska kronor;100 JPY;7,1082', { 'JPY/SEK': both(0.070891, 0.071082) }],
    ['the National Bank of Poland', 'a.csv', 'data;1USD;100JPY;nr tabeli;pełny numer tabeli\n;dolar amerykański;jen (Japonia);;\n20240115;3,9963;2,7456;10;010/A/NBP/2024\n20240116;4,0358;2,7538;11;011/A/NBP/2024\nliczba jednostek;1;100', { 'USD/PLN': both(3.9963, 4.0358), 'JPY/PLN': both(0.027456, 0.027538) }],
    ['a column of units that changes', 'a.csv', 'Date,Units,JPYCHF\n2024-01-15,100,0.5864\n2024-01-16,1,0.005871', JPYCHF],
    ['a pricing source that looks like a currency', 'a.csv', 'Date,Ticker,Source,Last\n2024-01-15,EURUSD,BGN,1.0945\n2024-01-16,EURUSD,ECB,1.0882', EURUSD],
    ['a long table of pairs', 'a.csv', 'id,pair,date,bid,ask,mid\n1,EURUSD,2024-01-15,1.09,1.1,1.0945\n2,USDJPY,2024-01-15,145,146,145.71\n3,EURUSD,2024-01-16,1.08,1.09,1.0882\n4,USDJPY,2024-01-16,147,148,147.18', { ...EURUSD, ...USDJPY }],
    ['a long table with its base last', 'a.csv', 'date,currency,base,rate\n2024-01-15,usd,eur,1.0945\n2024-01-16,usd,eur,1.0882', EURUSD],
    ['a long table from and to', 'a.csv', 'Date,From,To,Units,Rate\n2024-01-15,JPY,CHF,100,0.5864\n2024-01-16,JPY,CHF,100,0.5871', JPYCHF],
    ['a long table whose heading gives the base', 'a.csv', 'Date,Currency,Units per €1\n2024-01-15,USD,1.0945\n2024-01-16,USD,1.0882', EURUSD],
    ['a wide table with a base column', 'a.csv', 'date,base,USD,JPY,EUR\n2024-01-15,EUR,1.0945,159.67,1\n2024-01-16,EUR,1.0882,159.64,1', { ...EURUSD, ...EURJPY }],
    ['a title that gives the base', 'a.csv', 'Currency units per EUR\n\nDate,USD,Japanese yen (JPY)\n2024-01-15,1.0945,159.67\n2024-01-16,1.0882,159.64\n\nSource: treasury', { ...EURUSD, ...EURJPY }],
    ['a title that gives the pair', 'a.csv', 'EUR/USD daily fixings\n17/01/2024\nDate,Rate\n2024-01-15,1.0945\n2024-01-16,1.0882\nAverage,1.0914', EURUSD],
    ['dates along a row', 'a.csv', 'Pair,Source,2024-01-15,2024-01-16\nEUR/USD,Desk,1.0945,1.0882\nUSD/JPY,Desk,145.71,147.18', { ...EURUSD, ...USDJPY }],
    ['tables under one another', 'a.csv', 'EUR/USD\nDate,Close\n2024-01-15,1.0945\n2024-01-16,1.0882\n\nUSD/JPY\nDate,Close\n2024-01-15,145.71\n2024-01-16,147.18', { ...EURUSD, ...USDJPY }],
    ['headings that change on the way down', 'a.csv', 'Date|EURUSD|USDJPY\n15.01.2024|1,0945|145,71\nDate|USDJPY|EURUSD\n16.01.2024|147,18|1,0882', { ...EURUSD, ...USDJPY }],
    ["R's row names", 'a.csv', '"Date","EURUSD","USDJPY"\n"1",2024-01-15,1.0945,145.71\n"2",2024-01-16,1.0882,147.18', { ...EURUSD, ...USDJPY }],
    ['dates as row names', 'a.txt', '"EURUSD" "USDJPY"\n"2024-01-15" 1.0945 145.71\n"2024-01-16" 1.0882 147.18', { ...EURUSD, ...USDJPY }],
    ['a day in each title', 'a.txt', '15 Jan 2024 #2\nPair|Rate\nEUR/USD|1.0945\n16 Jan 2024 #3\nPair|Rate\nEUR/USD|1.0882', EURUSD],
    ['minutes with no headings', 'EURUSD_M1.csv', '20240115 170000;1.09;1.1;1.08;1.091;0\n20240115 170100;1.09;1.1;1.08;1.0945;0\n20240116 170000;1.09;1.1;1.08;1.0882;0', EURUSD],
    ['times as bare digits', 'a.csv', '<TICKER>,<DATE>,<TIME>,<CLOSE>\nEURUSD,20240115,230000,1.0945\nEURUSD,20240115,220000,1.09\nEURUSD,20240116,230000,1.0882', EURUSD],
    ['a column that states the convention', 'a.csv', 'Date,Currency,Convention,Rate\n2024-01-15,EUR,USD per unit,1.0945\n2024-01-16,EUR,USD per unit,1.0882\n2024-01-15,JPY,Units per USD,145.71\n2024-01-16,JPY,Units per USD,147.18', { ...EURUSD, ...USDJPY }],
    ['a note that turns the marked columns round', 'a.csv', 'Date,Euro(1),Japanese yen\n2024-01-15,1.0945,145.71\n2024-01-16,1.0882,147.18\n"(1) Units per U.S. dollar, except those marked (1), which are U.S. dollars per currency unit."', { ...EURUSD, ...USDJPY }],
    ["pandas' index", 'a.csv', ',Date,EURUSD\n0,2024-01-15,1.0945\n1,2024-01-16,1.0882', EURUSD],
    ['year, month and day apart', 'a.csv', 'Year,Month,Day,EURUSD\n2024,1,15,1.0945\n2024,1,16,1.0882', EURUSD],
    ['cells pasted from Excel', 'Pasted cells', 'Datum\tEUR/USD\r\n15.01.2024\t1,0945\r\n16.01.2024\t1,0882\r\n17.01.2024\t#NV\r\n', EURUSD],
    ['aligned columns', 'a.txt', 'Date          EUR/USD   USD/JPY\n15 Jan 2024   1.0945    145.71\n16 Jan 2024   1.0882    147.18', { ...EURUSD, ...USDJPY }],
    ["Excel's separator line", 'a.csv', 'sep=;\nDate;EURUSD\n20240115;1,0945\n20240116;1,0882', EURUSD],
    ['whole lines in quotes', 'a.csv', '"Date,EURUSD"\n"2024-01-15,1.0945"\n"2024-01-16,1.0882"', EURUSD],
    ['a web page with comments and scripts', 'a.xls', '<table><tr><td title="a>b">Date<td>EUR&sol;USD<!-- <tr><td>14 Jan 24<td>9 --><tr><td>15 Jan 24<td><script>x = "<td>"</script>1.0945<tr><td>16 Jan 24<td>1.0882</table>', EURUSD],
    ['a web page', 'a.xls', '<html><table><tr><th rowspan=2>Date<th colspan=2>EUR/USD<tr><th>Open<th>Close<tr><td>15&nbsp;Jan 24<td>1.2<td><b>1.0945</b><tr><td>16 Jan 24<td>1.2<td>1.0882</table>', EURUSD],
  ])('reads %s', async (_, name, text, expected) => {
    expect(await quotesOf(text, {}, name)).toEqual(expected);
  }); // prettier-ignore
});

describe('JSON and XML', () => {
  const sdmx = {
    data: {
      dataSets: [{ series: { '0:0': { attributes: [0], observations: { 0: ['0.5864'], 1: ['0.5871'] } } } }],
      structure: {
        dimensions: {
          series: [
            { id: 'BASE_CUR', values: [{ id: 'JPY' }] },
            { id: 'QUOTE_CUR', values: [{ id: 'CHF' }] },
          ],
          observation: [{ id: 'TIME_PERIOD', values: [{ id: '2024-01-15' }, { id: '2024-01-16' }] }],
        },
        attributes: { series: [{ id: 'UNIT_MULT', values: [{ id: '2' }] }] },
      },
    },
  };
  const generic = (date, value) =>
    `<g:Obs><g:ObsDimension value="${date}"/><g:ObsValue value="${value}"/><g:Attributes><g:Value id="OBS_STATUS" value="A"/></g:Attributes></g:Obs>`;

  it.each([
    ['rates keyed by date', '{"amount":1,"base":"EUR","start_date":"2024-01-15","rates":{"2024-01-15":{"USD":1.0945,"JPY":159.67},"2024-01-16":{"USD":1.0882,"JPY":159.64}}}', { ...EURUSD, ...EURJPY }],
    ['a record for each day', '[{"date":"2024-01-15","base":"EUR","rates":{"USD":1.0945}},{"date":"2024-01-16","base":"EUR","rates":{"USD":1.0882}}]', EURUSD],
    ['nested values', '{"seriesDetail":{"FXEURUSD":{"label":"EUR/USD"}},"observations":[{"d":"2024-01-15","FXEURUSD":{"v":"1.0945"}},{"d":"2024-01-16","FXEURUSD":{"v":"1.0882"}}]}', EURUSD],
    ['a list for each pair', '{"EURUSD":[["2024-01-15",1.0945],["2024-01-16",1.0882]],"USDJPY":[["2024-01-15",145.71],["2024-01-16",147.18]]}', { ...EURUSD, ...USDJPY }],
    ['parallel lists', '{"symbol":"EURUSD","timestamp":[1705276800,1705363200],"close":[1.0945,1.0882],"open":[1.2,1.3]}', EURUSD],
    ['rows under column names', '{"columns":["Date","EURUSD"],"data":[["2024-01-15",1.0945],["2024-01-16",1.0882]]}', EURUSD],
    ['JSON Lines', '{"date":"2024-01-15","EURUSD":1.0945}\n{"date":"2024-01-16","EURUSD":1.0882}\n', EURUSD],
    ["Python's NaN", '[{"date":"2024-01-12","EURUSD":NaN},{"date":"2024-01-15","EURUSD":1.0945},{"date":"2024-01-16","EURUSD":1.0882}]', EURUSD],
    ['a pair in the metadata', '{"Meta Data":{"2. From Symbol":"EUR","3. To Symbol":"USD","5. Last Refreshed":"2024-01-16"},"Daily":{"2024-01-16":{"1. open":"1.2","4. close":"1.0882"},"2024-01-15":{"1. open":"1.2","4. close":"1.0945"}}}', EURUSD],
    ['SDMX-JSON', JSON.stringify(sdmx), JPYCHF],
    ['generic SDMX', `<m:Data xmlns:m="m" xmlns:g="g"><m:Header><m:Prepared>2024-01-17T10:00:00</m:Prepared></m:Header><m:DataSet><g:Series><g:SeriesKey><g:Value id="CURRENCY" value="USD"/><g:Value id="CURRENCY_DENOM" value="EUR"/></g:SeriesKey>${generic('2024-01-15', 1.0945)}${generic('2024-01-16', 1.0882)}</g:Series></m:DataSet></m:Data>`, EURUSD],
    ['elements with text', '<rates><row><day>2024-01-15</day><pair>EUR/USD</pair><rate>1.0945</rate></row><row><day>2024-01-16</day><pair>EUR/USD</pair><rate>1.0882</rate></row></rates>', EURUSD],
  ])('reads %s', async (_, text, expected) => {
    expect(await quotesOf(text)).toEqual(expected);
  }); // prettier-ignore
});

describe('workbooks and archives', () => {
  const bloomberg = [['Security', 'EURUSD BGN Curncy'], ['Start Date', MONDAY], ['End Date', TUESDAY], ['Period', 'D'], ['Currency', 'USD'], [], ['Date', 'PX_LAST', 'PX_BID'], [TUESDAY, 1.0882, 1.08], [MONDAY, 1.0945, 1.09]]; // prettier-ignore

  it.each(['xlsx', 'xls', 'xlsb', 'xlml'])("reads Bloomberg's export saved as %s", async (bookType) => {
    expect(await quotesOf(workbookOf({ Sheet1: bloomberg }, { bookType }))).toEqual(EURUSD);
  });

  it.each([
    ['series side by side, each with its own dates', { A: [['EURUSD Curncy', null, null, 'USDJPY Curncy'], ['Date', 'PX_LAST', null, 'Date', 'PX_LAST'], [MONDAY, 1.0945, null, TUESDAY, 147.18], [TUESDAY, 1.0882, null, MONDAY, 145.71]] }],
    ["Refinitiv's two header rows", { A: [[null, 'EUR= (BID)', 'JPY= (BID)'], ['Timestamp', 'Close', 'Close'], [TUESDAY, 1.0882, 147.18], [MONDAY, 1.0945, 145.71]] }],
    ['a sheet for each pair, and one of notes', { Notes: [['Prepared by treasury']], EURUSD: [['Date', 'Rate'], [MONDAY, 1.0945], [TUESDAY, 1.0882]], 'USD-JPY': [['Date', 'Rate'], [45306, 145.71], [45307, 147.18]] }],
    ['CSV left in the first column', { A: [['Date,EURUSD,USDJPY'], ['2024-01-15,1.0945,145.71'], ['2024-01-16,1.0882,147.18']] }],
  ])('reads %s', async (_, sheets) => {
    expect(await quotesOf(workbookOf(sheets))).toEqual({ ...EURUSD, ...USDJPY });
  }); // prettier-ignore

  it('asks which sheet when two disagree', async () => {
    const book = workbookOf({ Bid: [['Date', 'EURUSD'], [MONDAY, 1.09]], Ask: [['Date', 'EURUSD'], [MONDAY, 1.1]] }); // prettier-ignore
    expect((await readingOf(book)).question).toMatchObject({
      option: 'sheet',
      choices: [{ value: 'Bid' }, { value: 'Ask' }],
    });
    expect(await quotesOf(book, { sheet: 'ask' })).toEqual({ 'EUR/USD': '2024-01-15 1.1' });
  });

  it('reads the data in a zip or a gzip, and passes over what comes with it', async () => {
    const csv = strToU8(single('DEXUSEU'));
    expect(
      await quotesOf(
        zipSync({ 'README.txt': strToU8('From 2024'), '__MACOSX/._a': new Uint8Array(9), 'data/a.csv': csv }),
      ),
    ).toEqual(EURUSD);
    expect(await quotesOf(gzipSync(csv))).toEqual(EURUSD);
    expect(await quotesOf(Buffer.concat([zipSync({ '/a.csv': csv }), strToU8('\r\n')]))).toEqual(EURUSD);
  });
});

describe('what a file leaves open', () => {
  const long =
    'date,currency,rate\n2024-01-15,USD,1.0945\n2024-01-16,USD,1.0882\n2024-01-15,JPY,159.67\n2024-01-16,JPY,159.64';

  it.each([long, 'Date,USD,JPY\n2024-01-15,1.0945,159.67\n2024-01-16,1.0882,159.64'])(
    'asks what bare codes are quoted against',
    async (text) => {
      expect((await readingOf(text)).question.option).toBe('quotedPer');
      expect(await quotesOf(text, { quotedPer: 'EUR' })).toEqual({ ...EURUSD, ...EURJPY });
      expect(Object.keys(await quotesOf(text, { quotedIn: 'SEK' }))).toEqual(['JPY/SEK', 'USD/SEK']);
    },
  );

  it('does not take the price of 100 units for a rate per base', async () => {
    const text = 'Datum;100 JPY\n15.01.2024;0,5864\n16.01.2024;0,5871';
    expect((await readingOf(text, { quotedPer: 'CHF' })).question.message).toContain('price of 100 JPY');
    expect(await quotesOf(text, { quotedIn: 'CHF' })).toEqual(JPYCHF);
  });

  it('asks between bid and ask, with one answer for every pair', async () => {
    const text =
      ',EUR=,,JPY=,\nDate,Bid,Ask,Bid,Ask\n2024-01-15,1.0945,1.1,145.71,146\n2024-01-16,1.0882,1.1,147.18,148';
    expect((await readingOf(text)).question).toMatchObject({
      option: 'columns',
      choices: [{ value: 'Bid' }, { value: 'Ask' }],
    });
    expect(await quotesOf(text, { columns: ['bid'] })).toEqual({ ...EURUSD, ...USDJPY });
  });

  it.each([
    ['Date,EURUSD,EURUSD\n2024-01-15,1.09,1.1', {}],
    ['15012024;220;A;EUR;1,09;1,1', { quotedIn: 'USD' }],
    ['Desk,Fix,\nDate,Bid,Ask\n2024-01-15,1.09,1.1', { pair: 'EUR/USD' }],
  ])('ends with each choice that it offers for %j', async (text, options) => {
    const { choices } = (await readingOf(text, options)).question;
    const read = await Promise.all(
      choices.map(({ value }) => quotesOf(text, { ...options, columns: [value] })),
    );
    expect(read).toEqual([{ 'EUR/USD': '2024-01-15 1.09' }, { 'EUR/USD': '2024-01-15 1.1' }]);
  });

  it('asks for each of several unnamed columns, and not for one pair', async () => {
    expect((await readingOf('Date,Alpha,Beta\n2024-01-15,1.09,145.7')).question.option).toBe('pairs');
  });

  it("shows a workbook's serials as dates", async () => {
    const { excerpt } = await readingOf(workbookOf({ A: [['Date', 'EURUSD'], [45306, 1.1]] })); // prettier-ignore
    expect(excerpt[1].cells).toEqual(['2024-01-15', '1.1']);
  });

  it('names a code that it does not know, and reads the rest', async () => {
    const text = 'DATE,XUDLUSS,XUDLZZZ9\n15 Jan 2024,1.2731,6.2';
    const { series, columns } = await readingOf(text);
    expect(series).toHaveLength(1);
    expect(columns[1]).toMatchObject({
      used: false,
      reason: 'The Bank of England code XUDLZZZ9 is not known.',
    });
    expect(await quotesOf(text, { pairs: [{ label: 'XUDLZZZ9', pair: 'GBP/BRL' }] })).toHaveProperty(
      ['GBP/BRL'],
      '2024-01-15 6.2',
    );
  });

  it("refuses a pair that contradicts the file's own", async () => {
    expect((await readingOf(single('EURUSD'), { pair: 'USD/EUR' })).question.message).toContain(
      'USD/EUR is not among them',
    );
  });

  it('does not trust the name that someone gave a file of their own', async () => {
    expect((await readingOf(single('Value'), {}, 'usd_eur.csv')).question.option).toBe('pair');
  });

  it('applies a column of units to a pair that is given', async () => {
    const record = (date, value) =>
      `<Record Date="${date}"><Nominal>100</Nominal><Value>${value}</Value></Record>`;
    expect(
      await quotesOf(
        `<ValCurs>${record('15.01.2024', '0,5864')}${record('16.01.2024', '0,5871')}</ValCurs>`,
        { pair: 'JPY/CHF' },
      ),
    ).toEqual(JPYCHF);
  });

  it('does not take changes for rates', async () => {
    await expect(quotesOf(single('DEXUSEU_PCH'))).rejects.toThrow('left out');
    const rows = Array.from({ length: 12 }, (_, at) => `2024-01-${at + 13},${at % 2 ? 0.002 : -0.003}`);
    expect((await readingOf(['Date,EURUSD', ...rows].join('\n'))).warnings[0]).toContain('not changes');
  });

  it('reads a file with no headings once it has the pair', async () => {
    expect(await quotesOf('45306;1,0945\n45307;1,0882', { pair: 'EUR/USD' })).toEqual(EURUSD);
  });
});
