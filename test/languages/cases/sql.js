export const valid = [
  'DELIMITER //\nCREATE PROCEDURE p() BEGIN SELECT 1; END;\n//\nDELIMITER $$\nCREATE FUNCTION f() RETURNS int RETURN 1;\n$$',
  'CREATE RULE r AS ON INSERT TO t DO INSTEAD (INSERT INTO a VALUES (1); DELETE FROM b);',

  // PostgreSQL
  "WITH RECURSIVE a (b) AS (SELECT 1 UNION ALL SELECT b + 1 FROM a) SELECT DISTINCT ON (b) b::text[], c->>'d' FROM a;",
  'SELECT sum(a) FILTER (WHERE b) OVER (PARTITION BY c ORDER BY d ROWS BETWEEN 1 PRECEDING AND CURRENT ROW), ARRAY[[1], [2]];',
  "INSERT INTO a (b) VALUES (E'\\''), ('C:\\') ON CONFLICT (b) DO UPDATE SET b = excluded.b RETURNING *;",
  'MERGE INTO a USING b ON a.c = b.c WHEN MATCHED THEN DELETE WHEN NOT MATCHED THEN INSERT VALUES (1);',
  `CREATE FUNCTION f(a int) RETURNS TABLE (b int) AS $$
DECLARE c record;
BEGIN
  <<scan>> FOR c IN SELECT * FROM d LOOP
    IF c.e THEN EXIT scan WHEN a > 1; ELSIF a IS DISTINCT FROM 2 THEN EXECUTE $q$ it's $q$; ELSE NULL; END IF;
  END LOOP scan;
EXCEPTION WHEN others THEN RAISE;
END $$ LANGUAGE plpgsql;`,
  "\\set a 1\nBEGIN;\nCOPY a (b) FROM stdin;\nit's\t(\n\\.\n/* a /* b */ c */ SELECT :'a' \\gset\nEND;",
  // MySQL
  "# Don't\n/*!40101 SET NAMES utf8 */;\nCREATE TABLE `a` (`b` int COMMENT 'it\\'s', KEY c (b)) ENGINE=InnoDB;",
  'DELIMITER $$\nCREATE PROCEDURE p() BEGIN\n  DECLARE CONTINUE HANDLER FOR NOT FOUND BEGIN END;\n  a: WHILE @b DO SET @b = IF(c, 1, 0); END WHILE a;\nEND$$\nDELIMITER ;',
  // SQLite
  '.mode csv\nCREATE TRIGGER a AFTER UPDATE OF b ON c BEGIN INSERT OR REPLACE INTO [d e] VALUES (?1, new.b); END;',
  // Templates
  "{{ config(a='b') }}\nSELECT a {% if b %}, c{% endif %} FROM {{ ref('d') }} {# it's #}",
];

export const invalid = ['SELECT (a FROM b;', "SELECT 'a;", 'SELECT CASE WHEN a THEN b FROM c;'];

export const same = [
  'DELIMITER //«→ »\nSELECT 1//',

  '«select→SELECT» «count→COUNT»(*)« →\n»«from→FROM» a«→;»',
  'SELECT a«=→ = »-1, b«||→ || »c, d«=→ = »@e FROM f',
  'CREATE TABLE a (b «varchar→VARCHAR»(1) «not null→NOT NULL»)',
  'DO $$ «begin→\nBEGIN\n» «perform→PERFORM» f(); END«→;» $$',
  'CREATE FUNCTION f() RETURNS int LANGUAGE sql AS $a$ «select→SELECT»« →\n  »1 $a$',
];

export const different = [
  'SELECT 1 # a«\n→ », 2',
  'DROP TABLE a, «user→USER»',
  'RENAME TABLE a TO «event→EVENT»;',
  'SELECT a FROM «user→USER»',
  'UPDATE «key→KEY» SET a = 1',
  'CREATE INDEX a ON «event→EVENT» (b)',
  'SELECT «type→TYPE», a FROM b',
  'SELECT a AS «date→DATE» FROM b',
  'SELECT «\'a\'→"a"»',
  "SELECT x« →»'1f'",
  'SELECT [a« →  »b] FROM c',
  'SELECT a <« →»@b',
  'SELECT 2--« →»1',
  'SELECT 1«;→»\nSELECT 2',
  "SELECT 'it\\'s« →  »so', 'it\\'s'",
  "SELECT 'C:\\', 'a« →  »b', 'D:\\'",
  'CREATE FUNCTION f() RETURNS int AS $$\nif a:\n  b()\n«  →»c()\n$$ LANGUAGE plpython3u',
  'SELECT $$a« →  »b$$',
  'COPY a FROM stdin;\nb«\t→ »c\n\\.',
  '/*!40101 SET a = 1 */«;→»\nSELECT 1;',
  '-- +goose Up«\n--→» Adds a column.\nSELECT 1;',
];
