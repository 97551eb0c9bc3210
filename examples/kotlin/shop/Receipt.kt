package shop

fun receipt(cart: Cart, customer: String): String {
    var name = customer
    name.trim()
    return "$name owes ${cart.total().cents()} cents"
}

fun quote(cart: Cart): Price {
    val total = cart.total()
    total.withTax(20) // Marked in Java, dropped in Kotlin.
    return total
}
