#!/bin/sh
# Makes the samples with sqlite3. Run it in an empty samples folder.
set -e
sqlite3 notes.db <<'SQL'
PRAGMA page_size = 512;
PRAGMA secure_delete = off;
PRAGMA user_version = 7;
CREATE TABLE people (id INTEGER PRIMARY KEY, email TEXT UNIQUE, name TEXT NOT NULL, age INT, height REAL, photo BLOB);
CREATE TABLE notes (body TEXT);
CREATE TABLE scrap (body TEXT);
INSERT INTO people VALUES (1, 'ann@example.org', 'Ann', 31, 1.75, x'c0ffee'), (2, 'bo@example.org', 'Bo', 1, 1.5, NULL);
INSERT INTO scrap SELECT printf('%.400c', 's') FROM generate_series(1, 2);
INSERT INTO notes SELECT 'note ' || value || printf('%.100c', '.') FROM generate_series(1, 7);
INSERT INTO notes VALUES (printf('%.1100c', 'z') || ' end');
DROP TABLE scrap;
DELETE FROM notes WHERE rowid = 2;
SQL
sqlite3 wide.db <<'SQL'
PRAGMA page_size = 512;
PRAGMA encoding = 'UTF-16le';
PRAGMA auto_vacuum = full;
CREATE TABLE words (word TEXT, n INT);
CREATE TABLE pairs (k PRIMARY KEY, v) WITHOUT ROWID;
INSERT INTO words (rowid, word, n) VALUES (-1, 'naïve 😀', -9223372036854775808), (9223372036854775807, '日本', 140737488355327);
INSERT INTO pairs VALUES ('a', 0);
SQL
