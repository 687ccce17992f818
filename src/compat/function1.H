// SPDX-License-Identifier: GPL-3.0-or-later
//
// A function of time, alike on openfoam.org and openfoam.com.

#ifndef swm_compat_function1_H
#define swm_compat_function1_H

#include "Function1.H"
#include "Table.H"
#include "primitiveEntry.H"

#include <vector>

namespace Foam::compat
{

template<class Type = scalar>
autoPtr<Function1<Type>> readFunction1(const word& key, const dictionary& dict)
{
#if defined(OPENFOAM_ORG) && OPENFOAM_ORG >= 14
    return Function1<Type>::New(key, dimTime, units::any, dict);
#elif defined(OPENFOAM_ORG)
    return Function1<Type>::New(key, dimTime, unitAny, dict);
#else
#if OPENFOAM < 2006
    // Later versions, and openfoam.org, give a table's rows the name values
    if (dict.isDict(key) && dict.subDict(key).found("values"))
    {
        dictionary copy(dict);
        ITstream rows(dict.subDict(key).lookup("values"));
        tokenList tokens{token(word("table"))};
        tokens.append(rows);
        copy.subDict(key).add(new primitiveEntry(key, std::move(tokens)));
        return Function1<Type>::New(key, copy);
    }
#endif
    return Function1<Type>::New(key, dict);
#endif
}

//- The times of a table's rows; none for any other function
template<class Type>
std::vector<scalar> rowTimes(const Function1<Type>& function)
{
#ifdef OPENFOAM_ORG
    using table = Function1s::Table<Type>;
#else
    using table = Function1Types::TableBase<Type>;
#endif
    const auto* rows = dynamic_cast<const table*>(&function);
    const scalarField times(rows ? rows->x()() : scalarField());
    return {times.begin(), times.end()};
}

} // namespace Foam::compat

#endif
