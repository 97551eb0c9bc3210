<?php

namespace Shop;

final class Billing
{
    public function send(Invoice $invoice, string $path): void
    {
        $invoice->withDiscount(10);
        file_put_contents($path, "Please pay {$invoice->cents} cents.\n");
    }
}
