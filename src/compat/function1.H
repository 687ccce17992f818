// SPDX-License-Identifier: GPL-3.0-or-later
//
// A scalar function of time, alike on openfoam.org and openfoam.com.

#ifndef swm_compat_function1_H
#define swm_compat_function1_H

#include "Function1.H"
#include "Table.H"

#include <vector>

namespace Foam::compat
{

inline autoPtr<Function1<scalar>> readFunction1(
    const word& key, const dictionary& dict)
{
#if defined(OPENFOAM_ORG) && OPENFOAM_ORG >= 14
    return Function1<scalar>::New(key, dimTime, units::any, dict);
#elif defined(OPENFOAM_ORG)
    return Function1<scalar>::New(key, dimTime, unitAny, dict);
#else
    return Function1<scalar>::New(key, dict);
#endif
}

//- The times of a table's rows; none for any other function
inline std::vector<scalar> rowTimes(const Function1<scalar>& function)
{
#ifdef OPENFOAM_ORG
    using table = Function1s::Table<scalar>;
#else
    using table = Function1Types::TableBase<scalar>;
#endif
    const auto* rows = dynamic_cast<const table*>(&function);
    const scalarField times(rows ? rows->x()() : scalarField());
    return {times.begin(), times.end()};
}

} // namespace Foam::compat

#endif
