CREATE TABLE "orders"."daily_sales" (
	"day" date NOT NULL,
	"currency" text NOT NULL,
	"product_id" text NOT NULL,
	"quantity" bigint NOT NULL,
	"amount" bigint NOT NULL,
	CONSTRAINT "daily_sales_day_currency_product_id_pk" PRIMARY KEY("day","currency","product_id")
);

-- What one order adds to the sales: a row for the whole, and one for each line.
CREATE FUNCTION orders.sales_of(state text, paid_at timestamptz, total jsonb, lines jsonb)
RETURNS TABLE (day date, currency text, product_id text, quantity bigint, amount bigint) LANGUAGE sql STABLE AS $$
  SELECT (paid_at AT TIME ZONE 'UTC')::date, total ->> 'currency', part.* FROM (
    SELECT '', 1::bigint, (total ->> 'amount')::bigint
    UNION ALL
    SELECT line ->> 'productId', (line ->> 'quantity')::bigint, (line -> 'total' ->> 'amount')::bigint
    FROM jsonb_array_elements(lines) AS line
  ) AS part
  WHERE paid_at IS NOT NULL AND state <> 'cancelled'
$$;

CREATE FUNCTION orders.keep_daily_sales() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO orders.daily_sales
  SELECT day, currency, product_id, sum(quantity * step), sum(amount * step) FROM (
    SELECT *, 1 AS step FROM orders.sales_of(NEW.state, NEW.paid_at, NEW.total, NEW.lines)
    UNION ALL
    SELECT *, -1 FROM orders.sales_of(OLD.state, OLD.paid_at, OLD.total, OLD.lines)
  ) AS steps
  GROUP BY 1, 2, 3 HAVING sum(quantity * step) <> 0 OR sum(amount * step) <> 0 ORDER BY 1, 2, 3
  ON CONFLICT (day, currency, product_id) DO UPDATE
  SET quantity = daily_sales.quantity + excluded.quantity, amount = daily_sales.amount + excluded.amount;
  RETURN NULL;
END $$;

CREATE TRIGGER keep_daily_sales AFTER INSERT OR UPDATE OR DELETE ON orders.orders
FOR EACH ROW EXECUTE FUNCTION orders.keep_daily_sales();

INSERT INTO orders.daily_sales
SELECT day, currency, product_id, sum(quantity), sum(amount)
FROM orders.orders, orders.sales_of(state, paid_at, total, lines) GROUP BY 1, 2, 3;
