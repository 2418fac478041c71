/interface bridge
add comment="name=other 49.0009.0000.0000.0009.00" name=lo0
/routing isis instance
add areas=49.0001,49.0002 name=main system-id=\
    0000.0000.0099
add areas=49.0009 disabled=yes name=spare system-id=0000.0000.0009
add areas=49.0009 name=old system-id=0000.0000.0008
set [ find name=main ] system-id=0000.0000.0018
remove old
/system/identity/set name="ros1"
