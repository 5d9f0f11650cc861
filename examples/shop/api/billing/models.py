from enum import IntEnum, StrEnum, auto


class Priority(IntEnum):
    LOW = 1
    NORMAL = 2
    URGENT = 3


class InvoiceState(StrEnum):
    OPEN = auto()
    PAID = auto()
    REFUNDED = auto()


class Role(StrEnum):
    OWNER = "owner"
    CLERK = "clerk"
