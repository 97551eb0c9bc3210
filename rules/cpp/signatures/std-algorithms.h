// <algorithm>, <numeric>, <random>, <bit>.

namespace std {

// Each takes a range of iterators, then values, outputs and callbacks that do not decide its result.
#define OVER_RANGE template <class I, class... A>
#define RANGE_AND (I, I, const A&...)

OVER_RANGE I find RANGE_AND, find_if RANGE_AND, find_if_not RANGE_AND, find_end RANGE_AND;
OVER_RANGE I find_first_of RANGE_AND, adjacent_find RANGE_AND, search RANGE_AND, search_n RANGE_AND;
OVER_RANGE I lower_bound RANGE_AND, upper_bound RANGE_AND, partition_point RANGE_AND;
OVER_RANGE I min_element RANGE_AND, max_element RANGE_AND, is_sorted_until RANGE_AND;
OVER_RANGE I remove RANGE_AND, remove_if RANGE_AND, unique RANGE_AND, rotate RANGE_AND;
OVER_RANGE I partition RANGE_AND, stable_partition RANGE_AND;
OVER_RANGE I shift_left RANGE_AND, shift_right RANGE_AND;
OVER_RANGE pair<I, I> equal_range RANGE_AND, minmax_element RANGE_AND;
OVER_RANGE bool all_of RANGE_AND, any_of RANGE_AND, none_of RANGE_AND, equal RANGE_AND;
OVER_RANGE bool binary_search RANGE_AND, includes RANGE_AND, lexicographical_compare RANGE_AND;
OVER_RANGE bool is_sorted RANGE_AND, is_heap RANGE_AND, is_partitioned RANGE_AND;
OVER_RANGE bool is_permutation RANGE_AND, next_permutation RANGE_AND, prev_permutation RANGE_AND;
OVER_RANGE ptrdiff_t count RANGE_AND, count_if RANGE_AND;
OVER_RANGE void sort RANGE_AND, stable_sort RANGE_AND, partial_sort RANGE_AND, reverse RANGE_AND;
OVER_RANGE void nth_element RANGE_AND, inplace_merge RANGE_AND, random_shuffle RANGE_AND;
OVER_RANGE void make_heap RANGE_AND, push_heap RANGE_AND, pop_heap RANGE_AND, sort_heap RANGE_AND;
OVER_RANGE void fill RANGE_AND, generate RANGE_AND, iota RANGE_AND;
OVER_RANGE void replace RANGE_AND, replace_if RANGE_AND;
template <class I, class G> void shuffle(I, I, G&&);
template <class I, class J> void iter_swap(I, J);
template <class I, class F> F for_each(I, I, F);
template <class I, class N, class T> I for_each_n(I, N, T), fill_n(I, N, T), generate_n(I, N, T);
template <class I, class J, class... A> pair<I, J> mismatch(I, I, J, A...);

#define TO_OUTPUT template <class I, class O, class... A>
#define OUTPUT_AND (I, I, O, const A&...)

TO_OUTPUT O copy OUTPUT_AND, copy_if OUTPUT_AND, copy_backward OUTPUT_AND, swap_ranges OUTPUT_AND;
TO_OUTPUT O move OUTPUT_AND, move_backward OUTPUT_AND, transform OUTPUT_AND, sample OUTPUT_AND;
TO_OUTPUT O remove_copy OUTPUT_AND, remove_copy_if OUTPUT_AND, unique_copy OUTPUT_AND;
TO_OUTPUT O replace_copy OUTPUT_AND, replace_copy_if OUTPUT_AND, reverse_copy OUTPUT_AND;
TO_OUTPUT O partial_sum OUTPUT_AND, adjacent_difference OUTPUT_AND, partial_sort_copy OUTPUT_AND;
TO_OUTPUT O inclusive_scan OUTPUT_AND, exclusive_scan OUTPUT_AND;
template <class I, class N, class O> O copy_n(I, N, O);
template <class I, class O> O rotate_copy(I, I, I, O);

#define OF_TWO_RANGES(name) \
  template <class I, class J, class O, class... F> O name(I, I, J, J, O, F...);
OF_TWO_RANGES(merge) OF_TWO_RANGES(set_union) OF_TWO_RANGES(set_intersection)
OF_TWO_RANGES(set_difference) OF_TWO_RANGES(set_symmetric_difference)

template <class I, class T, class... F> T accumulate(I, I, T, F...), reduce(I, I, T, F...);
template <class I, class J, class T, class... F> T inner_product(I, I, J, T, F...);
template <class T, class... F> const T &min(const T&, const T&, F...), &max(const T&, const T&, F...);
template <class T> T min(initializer_list<T>), max(initializer_list<T>);
template <class T, class... F> const T& clamp(const T&, const T&, const T&, F...);
template <class T, class... F> pair<const T&, const T&> minmax(const T&, const T&, F...);
template <class T, class U> T gcd(T, U), lcm(T, U), midpoint(T, U), rotl(T, U), rotr(T, U);
template <class T> T bit_ceil(T), bit_floor(T), byteswap(T);
template <class T> int popcount(T), bit_width(T), countl_zero(T), countr_zero(T);

namespace ranges {
#define WHOLE template <class R, class... A>
#define WHOLE_AND (R&&, const A&...)
template <class R> using iterator_t = decltype(declval<R&>().begin());
template <class I> struct subrange {
  I begin() const, end() const;
  [[nodiscard]] bool empty() const;
  size_t size() const;
};
struct __result {};
WHOLE iterator_t<R> find WHOLE_AND, find_if WHOLE_AND, find_if_not WHOLE_AND;
WHOLE iterator_t<R> lower_bound WHOLE_AND, upper_bound WHOLE_AND;
WHOLE iterator_t<R> min_element WHOLE_AND, max_element WHOLE_AND;
WHOLE iterator_t<R> sort WHOLE_AND, stable_sort WHOLE_AND, reverse WHOLE_AND, fill WHOLE_AND;
WHOLE subrange<iterator_t<R>> remove WHOLE_AND, remove_if WHOLE_AND, unique WHOLE_AND;
WHOLE bool all_of WHOLE_AND, any_of WHOLE_AND, none_of WHOLE_AND, equal WHOLE_AND;
WHOLE bool contains WHOLE_AND, binary_search WHOLE_AND, is_sorted WHOLE_AND;
WHOLE ptrdiff_t count WHOLE_AND, count_if WHOLE_AND;
WHOLE __result copy WHOLE_AND, copy_if WHOLE_AND, move WHOLE_AND;
WHOLE __result transform WHOLE_AND, for_each WHOLE_AND;
}

#define ENGINE(name) \
  struct name { \
    template <class... A> explicit name(const A&...); \
    unsigned long operator()(); \
    template <class... A> void seed(A&&...); \
    void discard(unsigned long long); \
  };
ENGINE(random_device) ENGINE(default_random_engine) ENGINE(minstd_rand)
ENGINE(mt19937) ENGINE(mt19937_64)

#define DISTRIBUTION(name, Default) \
  template <class T = Default> struct name { \
    template <class... A> explicit name(A...); \
    template <class G> T operator()(G&); \
    void reset(); \
  };
DISTRIBUTION(uniform_int_distribution, int) DISTRIBUTION(uniform_real_distribution, double)
DISTRIBUTION(normal_distribution, double)

}
