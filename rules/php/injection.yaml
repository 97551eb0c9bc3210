# For unwritten-field: what writes a property from outside the code. An attribute or tag that is in
# neither list counts as a write when its declaration cannot be seen.
markers:
  injected:
    - "{Injected,Inject,Required,Autowire,AutowireInline}"
    - "@{Injected,Inject,Required,Autowire}"
    - Doctrine\ORM\Mapping\*
    - Doctrine\ODM\**
    - JMS\Serializer\Annotation\*
    - Symfony\Component\Serializer\**
    - "@{ORM,ODM,Serializer}\\**"
  inert:
    - "{Deprecated,Override,SensitiveParameter,AllowDynamicProperties,Attribute}"
    - "@{var,param,return,throws,template,extends,implements,use,mixin,method,property*,readonly}"
    - "@{deprecated,internal,final,api,immutable,experimental,inheritdoc,access,static}"
    - "@{author,copyright,license,link,see,since,version,package,subpackage,category,todo,example}"
    - "@{phpstan,psalm,phan,template}-*"
functions:
  deserialisers:
    - "**\\{deserialize,denormalize,hydrate,fetchObject,setFetchMode,newInstanceWithoutConstructor}"
    - "{mysqli_fetch_object,pg_fetch_object}"
    - ReflectionClass::__construct
    - ReflectionProperty::__construct
    - Closure::bind
