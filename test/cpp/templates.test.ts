import { test } from "vitest";
import { expectFindings } from "../support/project.js";

const check = (source: string) =>
  expectFindings({
    "job.h": `
      struct Job { [[nodiscard]] bool run() const; };
      struct Probe { bool run() const; };
      template <class T> struct [[nodiscard]] Result {};`,
    "a.cpp": `#include "job.h"\n${source}`,
  });

test("type arguments, written, deduced and by default", () =>
  check(`
    template <class T> T fetch();
    template <class T> T& first(T* items);
    template <class T = Job> struct Box { T get(); Box clone(); template <class U> Box<U> as(); };
    void run(Job* jobs, Box<> box) {
      fetch<Result<int>>(); // expect: discarded-result
      fetch<Result<int>&>();
      fetch<void>();
      first(jobs).run(); // expect: discarded-result
      box.clone().get().run(); // expect: discarded-result
      box.as<Probe>().get().run();
    }`));

test("specialisations, partial and full", () =>
  check(`
    template <class T> struct Slot { Probe get(); };
    template <class T> struct Slot<T*> { T get(); };
    template <> struct Slot<int> { Job get(); };
    template <class T> struct Slot<const T*> { Probe get(); };
    template <class T> struct Plain {};
    template <> struct [[nodiscard]] Plain<int> {};
    template <class T> Plain<T> make();
    void run(Slot<Job*> a, Slot<int> b, Slot<long> c, Slot<const Job*> d) {
      a.get().run(); // expect: discarded-result
      b.get().run(); // expect: discarded-result
      c.get().run();
      d.get().run();
      make<int>(); // expect: discarded-result
      make<long>();
    }`));

test("what depends on a template's arguments is unknown inside it", () =>
  check(`
    template <class T> struct Slot { Job get(); };
    template <> struct Slot<int> { Probe get(); };
    template <class T> void run(T task, Slot<T> slot, Job job) {
      task.run();
      slot.get().run();
      job.run(); // expect: discarded-result
    }`));

test("aliases and members of type arguments", () =>
  check(`
    #include <type_traits>
    #include <vector>
    template <class T> using List = std::vector<T>;
    typedef List<Job> Jobs;
    template <class C> typename C::value_type& head(C&);
    template <class T> std::remove_pointer_t<T> copy(T);
    template <class T> struct Queue : List<T> {};
    void run(Jobs jobs, Queue<Job> queue, Job* job) {
      head(jobs).run(); // expect: discarded-result
      queue.front().run(); // expect: discarded-result
      copy(job).run(); // expect: discarded-result
      std::conditional_t<false, Job, Probe>().run();
    }`));

test("auto, decltype and inferred results", () =>
  check(`
    Job next();
    auto deduced() { return next(); }
    auto trailing() -> Job*;
    template <class F> auto call(F f) -> decltype(f());
    Result<int>& stored();
    decltype(auto) forwarded() { return stored(); }
    void run() {
      const auto& job = next();
      decltype(next()) other;
      job.run(); // expect: discarded-result
      other.run(); // expect: discarded-result
      deduced().run(); // expect: discarded-result
      trailing()->run(); // expect: discarded-result
      call(next).run(); // expect: discarded-result
      call([] { return Probe(); }).run();
      forwarded();
    }`));

test("a template's deduced result follows its arguments", () =>
  check(`
    #include <optional>
    #include <vector>
    template <class F> auto call(F&& f) { return f(); }
    template <class C> auto& head(C& items) { return items.front(); }
    template <class T> T checked(T&& value);
    void run(Result<int> result) {
      std::vector jobs{Job()};
      std::optional maybe = Job();
      call([] { return Result<int>(); }); // expect: discarded-result
      call([] {});
      head(jobs).run(); // expect: discarded-result
      maybe->run(); // expect: discarded-result
      checked(result);
    }`));

test("a member template defined outside its class", () =>
  check(`
    template <class T> struct Pool { Job job; template <class U> int add(U); void drain(); };
    template <class T> template <class U> [[nodiscard]] int Pool<T>::add(U) { return 1; }
    template <class T> void Pool<T>::drain() { job.run(); } // expect: discarded-result
    void run(Pool<int> pool) { pool.add(1); } // expect: discarded-result`));

test("containers, iterators and smart pointers", () =>
  check(`
    #include <map>
    #include <memory>
    #include <optional>
    #include <vector>
    using namespace std;
    void run(vector<unique_ptr<Job>>& jobs, const map<string, Job>& named, optional<Job> maybe) {
      jobs.front()->run(); // expect: discarded-result
      (*jobs.begin())->run(); // expect: discarded-result
      named.find("a")->second.run(); // expect: discarded-result
      maybe->run(); // expect: discarded-result
      make_shared<Job>()->run(); // expect: discarded-result
      make_unique<Job[]>(2)[0].run(); // expect: discarded-result
      jobs.empty(); // expect: discarded-result(std::vector::empty)
      jobs.front().reset();
      jobs.emplace_back();
    }`));

test("range for and structured bindings", () =>
  check(`
    #include <map>
    #include <tuple>
    struct Both { Probe probe; Job job; };
    struct Range { Job* begin(); Job* end(); };
    void run(std::map<int, Job> named, Both both, std::tuple<Probe, Job> tuple, Range range) {
      Job array[2];
      for (auto& [id, job] : named) job.run(); // expect: discarded-result
      for (auto job : array) job.run(); // expect: discarded-result
      for (const auto& job : range) job.run(); // expect: discarded-result
      for (auto* job : {&both.job}) job->run(); // expect: discarded-result
      auto [a, b] = both;
      a.run();
      b.run(); // expect: discarded-result
      auto& [c, d] = tuple;
      c.run();
      d.run(); // expect: discarded-result
      std::get<0>(tuple).run();
      std::get<1>(tuple).run(); // expect: discarded-result
      std::get<Job>(tuple).run(); // expect: discarded-result
    }`));

test("lambdas, function pointers and std::function", () =>
  check(`
    #include <functional>
    #include <future>
    void run(Job job, std::function<Result<int>(int)> callback, Job (*make)()) {
      auto finish = [&]() -> Result<int> { return {}; };
      auto hidden = [](Probe& job) { job.run(); };
      auto own = [copy = job] { copy.run(); }; // expect: discarded-result
      auto marked = [] [[nodiscard]] () { return 1; };
      finish(); // expect: discarded-result
      marked(); // expect: discarded-result
      callback(1); // expect: discarded-result
      make().run(); // expect: discarded-result
      std::async([] { return Job(); }).get().run(); // expect: discarded-result
    }`));

test("Qt's containers and strings, without its headers", () =>
  check(`
    #include <QtCore>
    void run(QList<Job*> jobs, QHash<QString, Job> named, QString text, QPointer<Job> job) {
      jobs.first()->run(); // expect: discarded-result
      for (auto& one : named) one.run(); // expect: discarded-result
      named.find(text).value().run(); // expect: discarded-result
      job->run(); // expect: discarded-result
      text.trimmed(); // expect: discarded-result(QString::trimmed)
      text.append("a");
    }`));

test("templates and aliases that lead back to themselves end", () =>
  check(`
    template <class T> struct Grow { using type = typename Grow<T*>::type; Grow<T*> operator->(); };
    template <> struct Grow<void> {};
    template <class T> struct Deep : Deep<Deep<T>> {};
    template <class T> auto spin(T t) -> decltype(spin(&t));
    using A = B;
    using B = A;
    namespace x { using namespace y; }
    namespace y { using namespace x; }
    void run(Grow<int>::type a, Grow<int> b, Deep<int> c, A d, Job job) {
      a.run();
      b->run();
      c.run();
      d.run();
      spin(1).run();
      x::run();
      job.run(); // expect: discarded-result
    }`));

test("a generic lambda's result follows its arguments", () =>
  check(`
    void run(Job job, Probe probe) {
      auto same = [](const auto& item) { return item; };
      same(job).run(); // expect: discarded-result
      same(probe).run();
    }`));

test("an empty list of arguments takes the defaults", () =>
  check(`
    template <class T = Job> struct Pool { T next(); };
    void run() {
      Pool<>().next().run(); // expect: discarded-result
      Pool<Probe>().next().run();
    }`));
