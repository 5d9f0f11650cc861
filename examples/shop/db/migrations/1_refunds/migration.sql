ALTER TYPE "InvoiceState" ADD VALUE 'refunded';
