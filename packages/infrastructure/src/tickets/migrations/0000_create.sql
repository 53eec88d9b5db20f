CREATE SCHEMA "tickets";
--> statement-breakpoint
CREATE TABLE "tickets"."code_batches" (
	"id" uuid PRIMARY KEY NOT NULL,
	"event_id" uuid NOT NULL,
	"campaign_id" uuid NOT NULL,
	"count" integer NOT NULL,
	"remaining" text[] NOT NULL,
	"percent" integer,
	"amount" bigint,
	"ticket_type" text,
	"valid_until" timestamp (3) with time zone,
	"state" text NOT NULL,
	"fault" text,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "tickets"."connections" (
	"event_id" uuid PRIMARY KEY NOT NULL,
	"vendor" text NOT NULL,
	"url" text NOT NULL,
	"vendor_event" text NOT NULL,
	"donation_products" text[] NOT NULL,
	"sealed_key" text NOT NULL,
	"sealed_webhook_secret" text,
	"cursor" text,
	"read_whole_at" timestamp (3) with time zone,
	"hinted" text[] NOT NULL,
	"ticket_types" jsonb NOT NULL
);
--> statement-breakpoint
CREATE TABLE "tickets"."events" (
	"id" uuid PRIMARY KEY NOT NULL,
	"year" integer NOT NULL,
	"name" text NOT NULL,
	"currency" text NOT NULL,
	"ends_on" date NOT NULL,
	"sales_end_on" date,
	"capacity" integer,
	"fee_percent" double precision,
	"fee_per_ticket" bigint,
	"tax_percent" double precision,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "tickets"."marks" (
	"event_id" uuid NOT NULL,
	"person_id" uuid NOT NULL,
	"state" text NOT NULL,
	CONSTRAINT "marks_person_id_event_id_pk" PRIMARY KEY("person_id","event_id")
);
--> statement-breakpoint
CREATE TABLE "tickets"."orders" (
	"id" uuid PRIMARY KEY NOT NULL,
	"event_id" uuid NOT NULL,
	"source" text NOT NULL,
	"reference" text NOT NULL,
	"name" text,
	"email" text,
	"person_id" uuid,
	"erased" boolean NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"state" text NOT NULL,
	"sold_on" date NOT NULL,
	"revenue" bigint NOT NULL,
	"tax" bigint NOT NULL,
	"donation" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "tickets"."runs" (
	"id" uuid PRIMARY KEY NOT NULL,
	"event_id" uuid NOT NULL,
	"cause" text NOT NULL,
	"state" text NOT NULL,
	"started_at" timestamp (3) with time zone NOT NULL,
	"active_at" timestamp (3) with time zone NOT NULL,
	"read" integer NOT NULL,
	"added" integer NOT NULL,
	"changed" integer NOT NULL,
	"fault" text
);
--> statement-breakpoint
CREATE TABLE "tickets"."tickets" (
	"id" uuid PRIMARY KEY NOT NULL,
	"event_id" uuid NOT NULL,
	"source" text NOT NULL,
	"reference" text NOT NULL,
	"name" text,
	"email" text,
	"person_id" uuid,
	"erased" boolean NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"order_id" uuid NOT NULL,
	"type" text,
	"state" text NOT NULL,
	"checked_in" boolean NOT NULL,
	"borrowed" boolean NOT NULL,
	"match" text NOT NULL
);
--> statement-breakpoint
ALTER TABLE "tickets"."code_batches" ADD CONSTRAINT "code_batches_event_id_events_id_fk" FOREIGN KEY ("event_id") REFERENCES "tickets"."events"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "tickets"."connections" ADD CONSTRAINT "connections_event_id_events_id_fk" FOREIGN KEY ("event_id") REFERENCES "tickets"."events"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "tickets"."marks" ADD CONSTRAINT "marks_event_id_events_id_fk" FOREIGN KEY ("event_id") REFERENCES "tickets"."events"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "tickets"."orders" ADD CONSTRAINT "orders_event_id_events_id_fk" FOREIGN KEY ("event_id") REFERENCES "tickets"."events"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "tickets"."runs" ADD CONSTRAINT "runs_event_id_events_id_fk" FOREIGN KEY ("event_id") REFERENCES "tickets"."events"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "tickets"."tickets" ADD CONSTRAINT "tickets_event_id_events_id_fk" FOREIGN KEY ("event_id") REFERENCES "tickets"."events"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "tickets"."tickets" ADD CONSTRAINT "tickets_order_id_orders_id_fk" FOREIGN KEY ("order_id") REFERENCES "tickets"."orders"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE UNIQUE INDEX "events_one_a_year" ON "tickets"."events" USING btree ("year");--> statement-breakpoint
CREATE INDEX "marks_by_event" ON "tickets"."marks" USING btree ("event_id");--> statement-breakpoint
CREATE UNIQUE INDEX "orders_once" ON "tickets"."orders" USING btree ("reference","event_id","source");--> statement-breakpoint
CREATE INDEX "orders_by_event" ON "tickets"."orders" USING btree ("event_id","source");--> statement-breakpoint
CREATE INDEX "orders_by_email" ON "tickets"."orders" USING btree ("email");--> statement-breakpoint
CREATE INDEX "orders_by_person" ON "tickets"."orders" USING btree ("person_id");--> statement-breakpoint
CREATE UNIQUE INDEX "runs_one_at_a_time" ON "tickets"."runs" USING btree ("event_id") WHERE "tickets"."runs"."state" = 'running';--> statement-breakpoint
CREATE UNIQUE INDEX "tickets_once" ON "tickets"."tickets" USING btree ("reference","event_id","source");--> statement-breakpoint
CREATE INDEX "tickets_by_event" ON "tickets"."tickets" USING btree ("event_id","checked_in");--> statement-breakpoint
CREATE INDEX "tickets_by_order" ON "tickets"."tickets" USING btree ("order_id");--> statement-breakpoint
CREATE INDEX "tickets_by_email" ON "tickets"."tickets" USING btree ("email");--> statement-breakpoint
CREATE INDEX "tickets_by_person" ON "tickets"."tickets" USING btree ("person_id");