"""The API's messages.

They are made from its descriptor, because generated code fits only some versions of protobuf. The
pool is private, so they do not clash with stubs that the program has generated itself.
"""

from __future__ import annotations

from typing import Any, TypeAlias

from google.protobuf import descriptor_pool, duration_pb2, empty_pb2, message_factory, timestamp_pb2

from ._command import RUNTIME

Message: TypeAlias = Any
SERVICE = "biflow.v1.Biflow"
_EMPTY = "google.protobuf.Empty"


def _load() -> tuple[Any, dict[str, Any]]:
    pool = descriptor_pool.DescriptorPool()
    for imported in (duration_pb2, empty_pb2, timestamp_pb2):
        pool.AddSerializedFile(imported.DESCRIPTOR.serialized_pb)
    pool.AddSerializedFile((RUNTIME / "api.binpb").read_bytes())
    class_of = getattr(message_factory, "GetMessageClass", None)
    class_of = class_of or message_factory.MessageFactory(pool).GetPrototype
    service = pool.FindServiceByName(SERVICE)
    types = [*service.file.message_types_by_name.values(), pool.FindMessageTypeByName(_EMPTY)]
    return service, {kind.name: class_of(kind) for kind in types}


_service, _classes = _load()


def message(type_name: str, /, **fields: object) -> Message:
    return _classes[type_name](**fields)


def types_of(call: str) -> tuple[Any, Any]:
    """The classes of a call's request and of its answer."""
    method = _service.methods_by_name[call]
    return _classes[method.input_type.name], _classes[method.output_type.name]


def labels(holder: Message, field: str) -> dict[int, str]:
    """An enum's values as the files spell them: TWO_LEVEL is two-level."""
    values = holder.DESCRIPTOR.fields_by_name[field].enum_type.values
    return {value.number: value.name.lower().replace("_", "-") for value in values}


def label(holder: Message, field: str) -> str:
    return labels(holder, field).get(getattr(holder, field), "unknown")


def optional(holder: Message, field: str) -> float | None:
    return float(getattr(holder, field)) if holder.HasField(field) else None
