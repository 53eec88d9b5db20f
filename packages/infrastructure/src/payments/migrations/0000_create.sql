CREATE SCHEMA "payments";
--> statement-breakpoint
CREATE TABLE "payments"."accounts" (
	"id" text PRIMARY KEY NOT NULL,
	"holder" text,
	"iban" text,
	"bic" text,
	"letterhead" text,
	"term_days" integer NOT NULL,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "payments"."bills" (
	"id" uuid PRIMARY KEY NOT NULL,
	"number" integer NOT NULL,
	"origin_id" uuid NOT NULL,
	"kind" text NOT NULL,
	"title" jsonb NOT NULL,
	"person_id" uuid,
	"payer" text,
	"payer_address" text,
	"payer_tax_number" text,
	"role" text,
	"lines" jsonb NOT NULL,
	"currency" text NOT NULL,
	"total" bigint NOT NULL,
	"paid" bigint NOT NULL,
	"kept" bigint NOT NULL,
	"state" text NOT NULL,
	"issued_on" date NOT NULL,
	"due_on" date NOT NULL,
	"deadline" date NOT NULL,
	"reminders" integer NOT NULL,
	"carried_over" boolean NOT NULL,
	"cancelled_at" timestamp (3) with time zone,
	"version" integer DEFAULT 1 NOT NULL,
	"folded_words" text GENERATED ALWAYS AS (kernel.fold(number::text || ' ' || coalesce(payer, ''))) STORED,
	CONSTRAINT "bills_number_unique" UNIQUE("number"),
	CONSTRAINT "bills_origin_id_unique" UNIQUE("origin_id")
);
--> statement-breakpoint
CREATE TABLE "payments"."counters" (
	"name" text PRIMARY KEY NOT NULL,
	"last" integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE "payments"."entries" (
	"id" uuid PRIMARY KEY NOT NULL,
	"cause" text NOT NULL,
	"movement" text NOT NULL,
	"method" text NOT NULL,
	"kind" text NOT NULL,
	"bill_id" uuid,
	"amount" bigint NOT NULL,
	"currency" text NOT NULL,
	"booked_on" date NOT NULL,
	"actor_id" uuid,
	"at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "entries_cause_unique" UNIQUE("cause"),
	CONSTRAINT "entries_move_money" CHECK ("payments"."entries"."amount" <> 0)
);
--> statement-breakpoint
CREATE TABLE "payments"."mappings" (
	"hash" text PRIMARY KEY NOT NULL,
	"mapping" jsonb NOT NULL,
	"used_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "payments"."transfers" (
	"id" uuid PRIMARY KEY NOT NULL,
	"hash" text NOT NULL,
	"booked_on" date NOT NULL,
	"amount" bigint NOT NULL,
	"currency" text NOT NULL,
	"counterparty" text NOT NULL,
	"text" text NOT NULL,
	"state" text NOT NULL,
	"bill_id" uuid,
	"entry_id" uuid,
	"version" integer DEFAULT 1 NOT NULL,
	"folded_words" text GENERATED ALWAYS AS (kernel.fold(counterparty || ' ' || "text")) STORED,
	CONSTRAINT "transfers_hash_unique" UNIQUE("hash")
);
--> statement-breakpoint
ALTER TABLE "payments"."entries" ADD CONSTRAINT "entries_bill_id_bills_id_fk" FOREIGN KEY ("bill_id") REFERENCES "payments"."bills"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "payments"."transfers" ADD CONSTRAINT "transfers_bill_id_bills_id_fk" FOREIGN KEY ("bill_id") REFERENCES "payments"."bills"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "payments"."transfers" ADD CONSTRAINT "transfers_entry_id_entries_id_fk" FOREIGN KEY ("entry_id") REFERENCES "payments"."entries"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "bills_by_person" ON "payments"."bills" USING btree ("person_id");--> statement-breakpoint
CREATE INDEX "bills_by_state" ON "payments"."bills" USING btree ("state","number");--> statement-breakpoint
CREATE INDEX "bills_by_kind" ON "payments"."bills" USING btree ("kind","number");--> statement-breakpoint
CREATE INDEX "bills_by_deadline" ON "payments"."bills" USING btree ("deadline","id");--> statement-breakpoint
CREATE INDEX "bills_by_words" ON "payments"."bills" USING gin ("folded_words" gin_trgm_ops);--> statement-breakpoint
CREATE INDEX "entries_by_bill" ON "payments"."entries" USING btree ("bill_id");--> statement-breakpoint
CREATE INDEX "entries_by_day" ON "payments"."entries" USING btree ("booked_on","id");--> statement-breakpoint
CREATE INDEX "transfers_by_state" ON "payments"."transfers" USING btree ("state","booked_on");--> statement-breakpoint
CREATE INDEX "transfers_by_day" ON "payments"."transfers" USING btree ("booked_on","id");--> statement-breakpoint
CREATE INDEX "transfers_by_bill" ON "payments"."transfers" USING btree ("bill_id");--> statement-breakpoint
CREATE INDEX "transfers_by_words" ON "payments"."transfers" USING gin ("folded_words" gin_trgm_ops);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON payments.entries
  FOR EACH STATEMENT EXECUTE FUNCTION kernel.refuse_change();
