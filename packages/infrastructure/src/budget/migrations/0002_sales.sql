CREATE TABLE "budget"."sales_lines" (
	"year_id" uuid NOT NULL,
	"origin" uuid NOT NULL,
	"starts_on" date NOT NULL,
	"ends_on" date NOT NULL,
	"projected" boolean NOT NULL,
	"sold" bigint NOT NULL,
	"revenue" bigint NOT NULL,
	"fees" bigint NOT NULL,
	"tax" bigint NOT NULL,
	"donations" bigint NOT NULL,
	CONSTRAINT "sales_lines_year_id_starts_on_origin_pk" PRIMARY KEY("year_id","starts_on","origin")
);
--> statement-breakpoint
ALTER TABLE "budget"."sales_lines" ADD CONSTRAINT "sales_lines_year_id_years_id_fk" FOREIGN KEY ("year_id") REFERENCES "budget"."years"("id") ON DELETE cascade ON UPDATE no action;