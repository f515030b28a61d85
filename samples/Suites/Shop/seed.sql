CREATE TABLE products (name TEXT PRIMARY KEY);
CREATE TABLE orders (product TEXT NOT NULL REFERENCES products);
INSERT INTO products VALUES ('Lamp'), ('Desk');
