CREATE TABLE "payments"."daily_totals" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "payments"."daily_totals_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"booked_on" date NOT NULL,
	"kind" text NOT NULL,
	"currency" text NOT NULL,
	"count" integer NOT NULL,
	"amount" bigint NOT NULL
);
--> statement-breakpoint
CREATE INDEX "daily_totals_by_day" ON "payments"."daily_totals" USING btree ("booked_on");

CREATE FUNCTION payments.add_to_total(day date, of_kind text, in_currency text, entries bigint, money numeric) RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  UPDATE payments.daily_totals SET count = count + entries, amount = amount + money
  WHERE id = (
    SELECT id FROM payments.daily_totals WHERE booked_on = day AND kind = of_kind AND currency = in_currency
    LIMIT 1 FOR UPDATE SKIP LOCKED);
  IF NOT FOUND THEN
    INSERT INTO payments.daily_totals (booked_on, kind, currency, count, amount) VALUES (day, of_kind, in_currency, entries, money);
  END IF;
END $$;

-- Entries are deleted only with the sample data.
CREATE FUNCTION payments.keep_totals() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  step integer := CASE TG_OP WHEN 'INSERT' THEN 1 ELSE -1 END;
BEGIN
  PERFORM payments.add_to_total(booked_on, kind, currency, step * count(*), step * sum(amount))
  FROM touched GROUP BY booked_on, kind, currency;
  RETURN NULL;
END $$;

CREATE TRIGGER total_insert AFTER INSERT ON payments.entries REFERENCING NEW TABLE AS touched
FOR EACH STATEMENT EXECUTE FUNCTION payments.keep_totals();
CREATE TRIGGER total_delete AFTER DELETE ON payments.entries REFERENCING OLD TABLE AS touched
FOR EACH STATEMENT EXECUTE FUNCTION payments.keep_totals();

INSERT INTO payments.daily_totals (booked_on, kind, currency, count, amount)
SELECT booked_on, kind, currency, count(*), sum(amount) FROM payments.entries GROUP BY 1, 2, 3;
