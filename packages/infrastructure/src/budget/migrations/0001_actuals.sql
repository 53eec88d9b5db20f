CREATE TABLE "budget"."bookings" (
	"cause" text PRIMARY KEY NOT NULL,
	"category_id" uuid NOT NULL,
	"amount" bigint NOT NULL
);
--> statement-breakpoint
ALTER TABLE "budget"."categories" ADD COLUMN "source" text;--> statement-breakpoint
ALTER TABLE "budget"."years" ADD COLUMN "starts_on" date;--> statement-breakpoint
ALTER TABLE "budget"."years" ADD COLUMN "ends_on" date;--> statement-breakpoint
ALTER TABLE "budget"."bookings" ADD CONSTRAINT "bookings_in_category" FOREIGN KEY ("category_id") REFERENCES "budget"."categories"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "bookings_by_category" ON "budget"."bookings" USING btree ("category_id");--> statement-breakpoint
CREATE UNIQUE INDEX "categories_one_source" ON "budget"."categories" USING btree ("year_id","source");--> statement-breakpoint
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON budget.bookings
  FOR EACH STATEMENT EXECUTE FUNCTION kernel.refuse_change();
