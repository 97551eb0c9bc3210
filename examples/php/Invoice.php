<?php

namespace Shop;

final class Invoice
{
    public function __construct(public readonly int $cents)
    {
    }

    #[\NoDiscard('an invoice never changes; this makes a new one')]
    public function withDiscount(int $percent): self
    {
        return new self(intdiv($this->cents * (100 - $percent), 100));
    }
}
