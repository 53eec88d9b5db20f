CREATE SCHEMA "consent";
--> statement-breakpoint
CREATE TABLE "consent"."consents" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "consent"."consents_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"person_id" uuid NOT NULL,
	"document_id" uuid NOT NULL,
	"edition" integer NOT NULL,
	"hash" text NOT NULL,
	"at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "consents_once" UNIQUE("person_id","document_id","edition")
);
--> statement-breakpoint
CREATE TABLE "consent"."documents" (
	"id" uuid PRIMARY KEY NOT NULL,
	"title" text NOT NULL,
	"team_id" uuid,
	"deleted_at" timestamp (3) with time zone,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "consent"."editions" (
	"id" uuid PRIMARY KEY NOT NULL,
	"document_id" uuid NOT NULL,
	"number" integer NOT NULL,
	"text" text NOT NULL,
	"hash" text NOT NULL,
	"published_at" timestamp (3) with time zone NOT NULL,
	"due_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "editions_numbered" UNIQUE("document_id","number")
);
--> statement-breakpoint
CREATE TABLE "consent"."restrictions" (
	"id" uuid PRIMARY KEY NOT NULL,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
ALTER TABLE "consent"."consents" ADD CONSTRAINT "consents_document_id_documents_id_fk" FOREIGN KEY ("document_id") REFERENCES "consent"."documents"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "consent"."editions" ADD CONSTRAINT "editions_document_id_documents_id_fk" FOREIGN KEY ("document_id") REFERENCES "consent"."documents"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "consents_by_document" ON "consent"."consents" USING btree ("document_id","at");

CALL kernel.announce_changes('consent.restrictions', 'id');

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON consent.editions
  FOR EACH STATEMENT EXECUTE FUNCTION kernel.refuse_change();

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON consent.consents
  FOR EACH STATEMENT EXECUTE FUNCTION kernel.refuse_change();
