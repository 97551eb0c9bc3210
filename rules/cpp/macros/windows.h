// Microsoft's source annotations (SAL) and calling conventions.

#pragma mustuse headers "sal.h" "windows.h" "Windows.h"

#define WINAPI
#define APIENTRY
#define CALLBACK
#define STDMETHODCALLTYPE
#define NTAPI
#define STDMETHODIMP HRESULT
#define STDMETHOD(name) virtual HRESULT name
#define STDMETHOD_(type, name) virtual type name

#pragma mustuse replace

#define _Check_return_ [[_Check_return_]]
#define _Must_inspect_result_ [[_Check_return_]]
#define __checkReturn [[_Check_return_]]
#define _Check_return_opt_
#define _Check_return_wat_
#define _Use_decl_annotations_
#define _In_
#define _In_opt_
#define _In_z_
#define _In_opt_z_
#define _Out_
#define _Out_opt_
#define _Inout_
#define _Inout_opt_
#define _Inout_z_
#define _Outptr_
#define _Outptr_opt_
#define _COM_Outptr_
#define _Ret_maybenull_
#define _Ret_notnull_
#define _Ret_z_
#define _Printf_format_string_
#define _Reserved_
#define _Success_(...)
#define _When_(...)
#define _In_range_(...)
#define _In_reads_(...)
#define _In_reads_opt_(...)
#define _In_reads_bytes_(...)
#define _In_reads_bytes_opt_(...)
#define _Out_writes_(...)
#define _Out_writes_opt_(...)
#define _Out_writes_z_(...)
#define _Out_writes_to_(...)
#define _Out_writes_bytes_(...)
#define _Out_writes_bytes_opt_(...)
#define _Inout_updates_(...)
#define _Inout_updates_bytes_(...)
#define _Field_size_(...)
#define _Acquires_lock_(...)
#define _Releases_lock_(...)
#define _Requires_lock_held_(...)
#define _Guarded_by_(...)
