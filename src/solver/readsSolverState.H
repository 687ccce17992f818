// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef swm_readsSolverState_H
#define swm_readsSolverState_H

namespace Foam
{

//- Marks a function object that reads the solver's own state, which spares the
//  solver bringing its fields up to date at every step
class readsSolverState
{
public:
    virtual ~readsSolverState() = default;
};

} // namespace Foam

#endif
