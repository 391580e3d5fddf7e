"""Passing a named tuple of arrays between kernels as one pointer.

numba would pass each array's seven or more words apart, which for `Data` and `Work` costs up to a fifth of a step.
"""

# numba's classes and decorators for extending it have no types.
# mypy: allow-subclassing-any, allow-untyped-decorators

from collections.abc import Callable
from typing import Any, TypeVar

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.core.typing.templates import AttributeTemplate
from numba.extending import infer_getattr, intrinsic, lower_getattr_generic, models, register_model

T = TypeVar("T")


class Reference(types.Type):
    """The numba type of a pointer to a named tuple. Its fields read as the tuple's own do."""

    def __init__(self, target: Any) -> None:
        self.target = target
        super().__init__(f"Reference({target.instance_class.__name__})")

    @property
    def key(self) -> Any:
        return self.target


@register_model(Reference)
class _PointerModel(models.PrimitiveModel):
    def __init__(self, manager: Any, reference: Reference) -> None:
        super().__init__(manager, reference, manager.lookup(reference.target).get_value_type().as_pointer())


@infer_getattr
class _FieldTypes(AttributeTemplate):
    key = Reference

    def generic_resolve(self, reference: Reference, name: str) -> Any:
        return dict(zip(reference.target.fields, reference.target.types, strict=True)).get(name)


@lower_getattr_generic(Reference)
def _read_field(context: Any, builder: Any, reference: Reference, pointer: Any, name: str) -> Any:
    return _read_constant(builder, cgutils.gep_inbounds(builder, pointer, 0, reference.target.fields.index(name)))


def _read_constant(builder: Any, pointer: Any) -> Any:
    """Load a value word by word, telling LLVM that no store changes it. It then loads only the words in use."""
    kind = pointer.type.pointee
    if isinstance(kind, ir.Aggregate):
        value = kind(ir.Undefined)
        for index in range(len(kind.elements)):
            element = _read_constant(builder, cgutils.gep_inbounds(builder, pointer, 0, index))
            value = builder.insert_value(value, element, index)
        return value
    word = builder.load(pointer)
    word.set_metadata("invariant.load", builder.module.add_metadata([]))
    return word


@intrinsic
def _reference_to(typing_context: Any, target: Any) -> Any:
    def build(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        pointer = cgutils.alloca_once_value(builder, arguments[0])
        # An empty instruction that seems to make the pointer, so that no constant load moves above the store.
        return builder.asm(ir.FunctionType(pointer.type, [pointer.type]), "", "=r,0,~{memory}", [pointer], True)

    return Reference(target)(target), build


# In a kernel: a pointer to a copy of the tuple, which lasts until that kernel returns.
by_reference: Callable[[T], T] = _reference_to
