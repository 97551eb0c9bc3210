# For unwritten-field: what writes a field from outside the code. An annotation that is in neither
# list counts as a write when its declaration cannot be seen.
springXml: true
markers:
  injected:
    - Injected
    - Inject*
    # Jakarta EE and its javax forerunner
    - "{Resource,EJB,PersistenceContext,PersistenceUnit,WebServiceRef,Context,ConfigProperty}"
    - "{javax,jakarta}.ws.rs.*Param"
    - "{javax,jakarta}.persistence.*"
    - "{javax,jakarta}.xml.bind.annotation.*"
    # Spring
    - "{Autowired,Value,SpringBean,MockBean,MockitoBean,SpyBean,MockitoSpyBean,LocalServerPort}"
    - org.springframework.beans.factory.annotation.Required
    - org.springframework.boot.context.properties.ConfigurationProperties
    - org.springframework.data.**
    # Mocks and test runners
    - "{Mock,Spy,Captor,MockK,RelaxedMockK,SpyK,Mocked,Tested,TestSubject,TempDir,Parameter}"
    # Mappings
    - "{Entity,Embeddable,Column,JsonProperty,SerializedName}"
    - com.fasterxml.jackson.**
    - com.google.gson.annotations.*
    - com.squareup.moshi.{Json,JsonClass}
    - androidx.room.*
    - kotlinx.serialization.Serializable
    # User interfaces and command lines
    - "{FXML,BindView,UiField,FindBy}"
    - picocli.CommandLine.*
    - org.kohsuke.args4j.*
    # Lombok's writers, for a class that is not lowered from source
    - lombok.{Setter,Data,Value,Builder,AllArgsConstructor,RequiredArgsConstructor}
  inert:
    - "{Nullable,NonNull,Nonnull,NotNull,CheckForNull,MonotonicNonNull,NullMarked,NonNls,Nls}"
    - "{Deprecated,Override,FunctionalInterface,Serial,Volatile,Transient,JvmField,JvmStatic}"
    - "{Suppress,SuppressWarnings,SuppressFBWarnings,SuppressLint}"
    - "{GuardedBy,ThreadSafe,NotThreadSafe,VisibleForTesting,TestOnly,Beta,LazyInit}"
    - lombok.{Getter,ToString,EqualsAndHashCode,NoArgsConstructor}
    - lombok.extern.**
    # These make a class a bean, and write none of its plain fields.
    - org.springframework.stereotype.*
    - org.springframework.web.bind.annotation.{RestController,RequestMapping}
    - org.springframework.transaction.annotation.Transactional
    - "{javax,jakarta}.inject.Singleton"
types:
  # Selenium's PageFactory finds an element by its field's name.
  injected: [org.openqa.selenium.WebElement]
functions:
  deserialisers:
    - "**.{readObject,readResolve}"
    - "**.{fromJson,fromXml,fromXML,fromYaml,readValue,readValues,readerFor,treeToValue,convertValue}"
    - "**.{deserialize,deserialise,unmarshal,loadAs,parseObject,parseArray,decodeFromString,adapter,getAdapter}"
    - "**.{getForObject,getForEntity,postForObject,postForEntity,bodyToMono,bodyToFlux,readEntity,toObject}"
    - "**.JAXBContext.newInstance"
    - "**.BeanPropertyRowMapper.*"
    - java.util.concurrent.atomic.Atomic*FieldUpdater.newUpdater
    - java.lang.invoke.MethodHandles.Lookup.{findVarHandle,findSetter}
