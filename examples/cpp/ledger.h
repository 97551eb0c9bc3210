#pragma once

#include <mutex>

#define SHOP_CHECKED(why) [[nodiscard(why)]]

namespace shop {

class Ledger {
 public:
  SHOP_CHECKED("false means that nothing was posted") bool post(long cents);
  void settle(long cents);

 private:
  std::mutex mutex_;
  long balance_ = 0;
};

}  // namespace shop
