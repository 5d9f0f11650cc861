CREATE TYPE "InvoiceState" AS ENUM ('open', 'paid');
CREATE TYPE "Role" AS ENUM ('owner', 'clerk');

CREATE TABLE "Invoice" ("id" integer PRIMARY KEY, "state" "InvoiceState" NOT NULL);
