// SPDX-License-Identifier: GPL-3.0-or-later
//
// A scalar function of time, alike on openfoam.org and openfoam.com.

#ifndef swm_compat_function1_H
#define swm_compat_function1_H

#include "Function1.H"

namespace Foam::compat
{

inline autoPtr<Function1<scalar>> readFunction1(
    const word& key, const dictionary& dict)
{
#ifdef OPENFOAM_ORG
    return Function1<scalar>::New(key, dimTime, unitAny, dict);
#else
    return Function1<scalar>::New(key, dict);
#endif
}

} // namespace Foam::compat

#endif
