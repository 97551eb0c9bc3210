<?php
// Prints a JSON list with one stub of source code for each built-in function and class.
// Its input is a JSON object that maps names to docblock tags, and each must name something.

$tags = json_decode(file_get_contents('php://input'), true);

// These belong to the WebAssembly runtime, not to PHP.
const NOT_PHP = ['dns_polyfill', 'post_message_to_js', 'wasm_memory_storage'];

function head(string $name, ReflectionClass|ReflectionFunctionAbstract $declaration): string
{
    global $tags;
    $head = isset($tags[$name]) ? "/**\n" . str_replace(' @', "\n@", $tags[$name]) . "\n*/\n" : '';
    unset($tags[$name]);
    return $head . ($declaration->getAttributes(NoDiscard::class) ? "#[\\NoDiscard]\n" : '');
}

function type(?ReflectionType $type): string
{
    if ($type instanceof ReflectionNamedType) {
        $name = $type->getName();
        $isClass = !$type->isBuiltin() && !in_array($name, ['self', 'static'], true);
        $nullable = $type->allowsNull() && !in_array($name, ['mixed', 'null'], true);
        return ($isClass ? '\\' : '') . $name . ($nullable ? '|null' : '');
    }
    $separator = $type instanceof ReflectionIntersectionType ? '&' : '|';
    return $type ? implode($separator, array_map(type(...), $type->getTypes())) : '';
}

function parameter(ReflectionParameter $parameter): string
{
    return type($parameter->getType())
        . ($parameter->isPassedByReference() ? ' &' : ' ')
        . ($parameter->isVariadic() ? '...' : '')
        . '$' . $parameter->getName()
        . ($parameter->isOptional() && !$parameter->isVariadic() ? ' = null' : '');
}

function signature(ReflectionFunctionAbstract $function): string
{
    $parameters = implode(', ', array_map(parameter(...), $function->getParameters()));
    $result = type($function->getReturnType() ?? $function->getTentativeReturnType());
    return "function {$function->getShortName()}($parameters)" . ($result ? ": $result" : '');
}

function modifiers(ReflectionMethod|ReflectionProperty $member): string
{
    return implode(' ', array_diff(Reflection::getModifierNames($member->getModifiers()), ['virtual']));
}

function functionStub(ReflectionFunction $function): string
{
    $result = $function->hasReturnType() ? '' : ': mixed';
    return head($function->name, $function) . signature($function) . "$result {}";
}

function names(string $keyword, array $names): string
{
    return $names ? " $keyword \\" . implode(', \\', $names) : '';
}

function classStub(ReflectionClass $class): string
{
    $parent = $class->getParentClass();
    $interfaces = $class->getInterfaceNames();
    foreach ([...$class->getInterfaces(), ...($parent ? [$parent] : [])] as $supertype) {
        $interfaces = array_diff($interfaces, $supertype->getInterfaceNames());
    }
    $name = $class->getShortName();
    $stub = head($class->name, $class) . match (true) {
        $class->isInterface() => "interface $name" . names('extends', $interfaces),
        $class->isEnum() => "enum $name" . ($class->implementsInterface(BackedEnum::class) ? ': string' : ''),
        default => ($class->isFinal() ? 'final ' : '') . ($class->isAbstract() ? 'abstract ' : '')
            . "class $name" . names('extends', $parent ? [$parent->name] : []) . names('implements', $interfaces),
    };
    return "$stub {\n" . implode("\n", members($class)) . "\n}";
}

function members(ReflectionClass $class): array
{
    if ($class->isEnum()) {
        return array_map(fn ($case) => "case $case->name;", new ReflectionEnum($class->name)->getCases());
    }
    $isOwn = fn ($member) => $member->class === $class->name && !$member->isPrivate();
    $members = [];
    foreach (array_filter($class->getProperties(), $isOwn) as $property) {
        $members[] = modifiers($property) . ' ' . type($property->getType()) . " \$$property->name;";
    }
    foreach (array_filter($class->getMethods(), $isOwn) as $method) {
        $members[] = head("$class->name::$method->name", $method) . modifiers($method) . ' ' . signature($method) . ';';
    }
    return $members;
}

$stubs = [];
foreach (array_diff(get_loaded_extensions(), NOT_PHP) as $name) {
    $extension = new ReflectionExtension($name);
    foreach ($extension->getFunctions() as $function) {
        // These are keywords, and are never looked up.
        if (in_array($function->name, ['clone', 'exit', 'die'], true)) continue;
        $stubs["function $function->name"] = "<?php namespace {$function->getNamespaceName()} {\n" . functionStub($function) . '}';
    }
    foreach ($extension->getClasses() as $class) {
        $stubs["class $class->name"] = "<?php namespace {$class->getNamespaceName()} {\n" . classStub($class) . '}';
    }
}
if ($tags) throw new LogicException('no such built-in: ' . implode(', ', array_keys($tags)));
ksort($stubs);
echo json_encode(array_values($stubs));
