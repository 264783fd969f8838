import Database from 'better-sqlite3';
import initSqlJs from 'sql.js';

const FILL = `CREATE TABLE sales (shop INTEGER, amount INTEGER);
  WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 2000)
  INSERT INTO sales SELECT i % 20, i * 37 % 1000 FROM n;`;
const QUERY = 'SELECT shop, SUM(amount) FROM sales GROUP BY shop ORDER BY shop';

export default {
  name: 'sqlite',
  variants: {
    native() {
      const db = new Database(':memory:').exec(FILL);
      return () => db.prepare(QUERY).raw().all();
    },
    async wasm() {
      const db = new (await initSqlJs()).Database().run(FILL);
      return () => db.exec(QUERY)[0].values;
    },
  },
};
