#include "ledger.h"

namespace shop {

bool Ledger::post(long cents) {
  std::lock_guard<std::mutex>{mutex_};
  if (balance_ + cents < 0) return false;
  balance_ += cents;
  return true;
}

void Ledger::settle(long cents) {
  post(-cents);
  (void)post(0);  // Fine: dropped on purpose.
}

}  // namespace shop
