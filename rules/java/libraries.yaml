# Popular libraries, known by their imports even when their jars are not at hand. With no
# declaration to look at, a wildcard must leave out whatever returns nothing.
types:
  mustUse:
    - name:
        - "{io.reactivex, io.reactivex.rxjava3.core}.{Observable, Flowable, Single, Maybe, Completable}"
        - rx.{Observable, Single, Completable}
        - reactor.core.publisher.{Mono, Flux}
        - io.smallrye.mutiny.{Uni, Multi}
      reason: &cold nothing happens until something subscribes
      unless: &held
        callee:
          - java.util.**.{put, putIfAbsent, replace, remove*, set, poll*, take*, pop, getAndSet, compute*}
          - kotlin.collections.**.{put, remove*, set, getOrPut}
    - name: com.google.common.util.concurrent.{ListenableFuture, FluentFuture}
      reason: a failure stays hidden in the future
      unless: *held

functions:
  ignorable:
    - io.netty.**.{addListener, addListeners, removeListener, removeListeners, sync, syncUninterruptibly,
      await, awaitUninterruptibly, setSuccess, setFailure}
    - com.intellij.openapi.application.Application.executeOnPooledThread
    - name: com.google.common.collect.Immutable{List, Set, SortedSet, Multiset, Collection, Map,
        SortedMap, BiMap, Multimap, ListMultimap, SetMultimap, Table}.Builder.{add, addAll, put, putAll}
      returns: com.google.common.collect.ImmutableCollection.Builder
    - com.google.protobuf.**.Builder.{add*, clear*, insert*, merge*, remove*, set*, put*}

  mustUse:
    - name:
        - org.assertj.core.api.{Assertions, AssertionsForClassTypes, AssertionsForInterfaceTypes,
          Java6Assertions, WithAssertions, SoftAssertions}.{assertThat, assertThatObject, assertThatCode,
          assertThatExceptionOfType, assertThatList, assertThatCollection}(*)
        - org.assertj.core.api.BDDAssertions.then(*)
        - org.assertj.core.api.AbstractAssert.{as, describedAs, withFailMessage, overridingErrorMessage,
          usingComparator, usingRecursiveComparison}
      reason: &unfinished nothing is checked until an assertion is called on it
      returns: org.assertj.core.api.AbstractAssert
    - name:
        - com.google.common.truth.{Truth, Truth8, extensions.proto.ProtoTruth}.assertThat
        - com.google.common.truth.{StandardSubjectBuilder, Expect}.that
      reason: *unfinished
    - name: com.google.common.truth.Truth.{assertWithMessage, assert_}
      reason: *unfinished
      returns: com.google.common.truth.StandardSubjectBuilder

    - name:
        com.google.common.collect.Immutable{List, Set, SortedSet, Multiset, Map, SortedMap, BiMap,
        Multimap, ListMultimap, SetMultimap, Table}.{of, copyOf}
      reason: &copy an immutable collection is not changed, only copied
    - name:
        - com.google.common.collect.ImmutableList.{reverse, subList, sortedCopyOf, asList}
        - com.google.common.collect.{ImmutableSet.asList, ImmutableBiMap.inverse}
        - com.google.common.collect.Immutable{List, Set, SortedSet, Multiset, Collection, Map, SortedMap,
          BiMap, Multimap, ListMultimap, SetMultimap, Table}.Builder.{build, buildOrThrow}
      reason: *copy
    - name:
        com.google.common.collect.Immutable{List, Set, Multiset, Map, BiMap, Multimap, ListMultimap,
        SetMultimap, Table}.builder
      returns: com.google.common.collect.ImmutableCollection.Builder
    - name:
        - com.google.common.collect.Lists.{reverse, transform, partition}
        - com.google.common.collect.Sets.{union, intersection, difference, symmetricDifference, filter}
        - com.google.common.collect.Maps.{filterKeys, filterValues, filterEntries, transformValues}
        - com.google.common.collect.{Iterables, Iterators}.{filter, transform, concat, limit}
        - com.google.common.collect.Collections2.{filter, transform}
      reason: it gives a view, and leaves its argument as it is
    - name:
        - com.google.common.base.Strings.{nullToEmpty, emptyToNull, isNullOrEmpty, padStart, padEnd, repeat}
        - com.google.common.base.Splitter.{trimResults, omitEmptyStrings, limit, split, splitToList}
        - com.google.common.base.Joiner.{skipNulls, useForNull, join}
        - com.google.common.base.Optional.{or, orNull, isPresent, transform}
      reason: it changes nothing that it is given
    - name:
        - com.google.protobuf.{Message, MessageLite}.{toBuilder, newBuilderForType}
        - com.google.protobuf.{Message, MessageLite}.Builder.{build, buildPartial}
        - com.google.protobuf.GeneratedMessage{, V3, Lite}.{newBuilder, toBuilder, Builder.build}
        - com.google.protobuf.ByteString.{concat, substring}
      reason: a message never changes

    - name: reactor.core.publisher.{Mono, Flux}.*
      except:
        - "{subscribe, subscribeWith, block, blockFirst, blockLast, blockOptional, as, toFuture}"
        - "{toIterable, toStream, wait, notify, notifyAll, Mono, Flux}"
      reason: *cold
      returns: reactor.core.publisher.Flux
    - name:
        - "{io.reactivex, io.reactivex.rxjava3.core}.{Observable, Flowable, Single, Maybe, Completable}.*"
        - rx.{Observable, Single, Completable}.*
      except:
        - "{subscribe, subscribeWith, subscribeActual, subscribeBy, safeSubscribe, unsafeSubscribe}"
        - "{blocking*, toBlocking, forEach, forEachWhile, await, as, to, test, connect, toFuture}"
        - "{autoDispos*, wait, notify, notifyAll, Observable, Flowable, Single, Maybe, Completable}"
      reason: *cold
      returns: io.reactivex.Observable
    - name: reactor.test.StepVerifier.create
      reason: &unverified nothing is checked until verify is called
      returns: reactor.test.StepVerifier.Step
    - name: reactor.test.StepVerifier.Step.{expect*, assertNext, consume*, then, thenCancel, thenRequest}
      reason: *unverified
      returns: reactor.test.StepVerifier.Step

  validates:
    - com.google.common.base.{Preconditions.check*, Verify.verify*}
    - org.apache.commons.lang3.Validate.*
    - org.springframework.util.Assert.*

  pure:
    - name:
        "{org.joda.time, org.threeten.bp}.{DateTime, Instant, LocalDate, LocalDateTime, LocalTime,
        ZonedDateTime, OffsetDateTime, Duration, Period}.{plus*, minus*, with*, getMillis}"
      reason: dates and times never change
    - name: org.apache.commons.{lang, lang3}.StringUtils.*
      reason: a string never changes
    - org.springframework.util.StringUtils.{hasText, hasLength, trim*, replace, capitalize}
