"""Windows' protections that can stand between Excel and Python. They are only read, from the registry."""

from __future__ import annotations

from xlfeed.hosts.excel.computer import Computer

#: Defender's "Block all Office applications from creating child processes". It does not apply to a terminal, so a
#: trial call cannot show it.
_OFFICE_RULE = "d4f940ab-401b-4efc-aadc-ad5f3c50688a"
_RULES = r"Microsoft\Windows Defender\Windows Defender Exploit Guard\ASR\Rules"
_INTUNE = r"SOFTWARE\Policies\Microsoft\Windows Defender\Policy Manager"
_BLOCK, _WARN = "1", "6"


def stops_office_starting_programs(computer: Computer) -> bool:
    """A group policy beats Intune, whose rules are one text such as "id=1|id=2", and that beats the local setting."""
    listed = str(computer.registry(_INTUNE, "ASRRules") or "").lower().split("|")
    states = (
        computer.registry(rf"SOFTWARE\Policies\{_RULES}", _OFFICE_RULE),
        next((each.partition("=")[2] for each in listed if each.startswith(_OFFICE_RULE)), None),
        computer.registry(rf"SOFTWARE\{_RULES}", _OFFICE_RULE),
    )
    return next((str(state) for state in states if state is not None), "") in (_BLOCK, _WARN)


def has_smart_app_control(computer: Computer) -> bool:
    return computer.registry(r"SYSTEM\CurrentControlSet\Control\CI\Policy", "VerifiedAndReputablePolicyState") == 1
