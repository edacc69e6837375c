# What every target shares on Windows.
set(CMAKE_SHARED_LIBRARY_PREFIX "")
add_compile_definitions(NOMINMAX WIN32_LEAN_AND_MEAN _USE_MATH_DEFINES)
# Each DLL needs only Windows's own, and exports its functions by their plain names, which on 32 bits the linker
# is to match with stdcall's decorated ones.
add_link_options(-static -pthread LINKER:--kill-at,--enable-stdcall-fixup)
# libstdc++ 12 has a type_info::operator== that its headers also define, in C++20.
add_link_options(LINKER:--allow-multiple-definition)
