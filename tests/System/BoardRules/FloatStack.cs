using System.Collections.Immutable;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Steading.Tests.BoardRules;

/// <summary>Follows a method's evaluation stack, since IL's <c>div</c> and <c>blt</c> do not say what type they work on.</summary>
internal static class FloatStack
{
    /// <summary>The instructions that start with a float or a double on top of the stack. The body must be free of short forms.</summary>
    public static IEnumerable<Instruction> FloatOnTop(MethodBody body)
    {
        // The CLI guarantees that one forward pass finds the stack at every instruction (ECMA-335, III.1.7.5).
        Dictionary<Instruction, ImmutableStack<bool>> atTarget = [];
        foreach (ExceptionHandler handler in body.ExceptionHandlers.Where(handler => handler.HandlerType != ExceptionHandlerType.Finally))
        {
            atTarget[handler.HandlerStart] = atTarget[handler.FilterStart ?? handler.HandlerStart] = [false];
        }

        ImmutableStack<bool> stack = [];
        foreach (Instruction instruction in body.Instructions)
        {
            stack = atTarget.GetValueOrDefault(instruction, stack);
            bool floatOnTop = !stack.IsEmpty && stack.Peek();
            if (floatOnTop)
            {
                yield return instruction;
            }

            stack = After(instruction, stack, floatOnTop);
            foreach (Instruction target in instruction.Operand switch { Instruction one => [one], Instruction[] many => many, _ => [] })
            {
                atTarget[target] = stack;
            }

            if (instruction.OpCode.FlowControl is FlowControl.Branch or FlowControl.Return or FlowControl.Throw)
            {
                stack = [];
            }
        }
    }

    private static ImmutableStack<bool> After(Instruction instruction, ImmutableStack<bool> stack, bool floatOnTop)
    {
        if (instruction.OpCode.Code == Code.Dup)
        {
            return stack.Push(floatOnTop);
        }

        for (int count = Pops(instruction); count > 0; count--)
        {
            stack = stack.Pop();
        }

        bool pushes = instruction.OpCode.StackBehaviourPush switch
        {
            StackBehaviour.Push0 => false,
            StackBehaviour.Varpush => ((MethodReference)instruction.Operand).ReturnType.MetadataType != MetadataType.Void,
            _ => true,
        };
        return pushes ? stack.Push(PushesFloat(instruction, floatOnTop)) : stack;
    }

    private static int Pops(Instruction instruction) => instruction.OpCode.StackBehaviourPop switch
    {
        StackBehaviour.Varpop when instruction.Operand is MethodReference called =>
            called.Parameters.Count + (called.HasThis && instruction.OpCode.Code != Code.Newobj ? 1 : 0),
        StackBehaviour.Pop0 or StackBehaviour.PopAll or StackBehaviour.Varpop => 0,

        // The rest are named for their operands, as in Popref_popi_popr8.
        StackBehaviour named => named.ToString().Split('_').Length,
    };

    private static bool PushesFloat(Instruction instruction, bool floatOnTop) => instruction.OpCode.StackBehaviourPush switch
    {
        StackBehaviour.Pushr4 or StackBehaviour.Pushr8 => true,
        StackBehaviour.Push1 or StackBehaviour.Varpush => instruction.Operand switch
        {
            VariableReference variable => IsFloat(variable.VariableType),
            ParameterReference parameter => IsFloat(parameter.ParameterType),
            FieldReference field => IsFloat(field.FieldType),
            MethodReference called => IsFloat(called.ReturnType),
            TypeReference type => IsFloat(type),

            // Arithmetic keeps the kind of its operands.
            _ => floatOnTop,
        },
        _ => false,
    };

    private static bool IsFloat(TypeReference type) =>
        type is RequiredModifierType modified ? IsFloat(modified.ElementType) : type.FullName is "System.Double" or "System.Single";
}
